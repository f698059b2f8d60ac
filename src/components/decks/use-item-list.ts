'use client'
import { useLayoutEffect, useRef, useState } from 'react'
import type { Autosave } from '@/lib/decks/autosave'
import { flawOf, type DeckItem } from '@/lib/decks/deck'
import { PAGE_SIZE, pageOf } from './Pager'

export interface Filter {
  search: string
  unfinishedOnly: boolean
}

/** The editor's list. Questions go by their index, and one is open at a time. */
export interface ItemList {
  filter: Filter
  setFilter(filter: Filter): void
  /** How many pass the filter, and the indexes of those on this page. */
  total: number
  shown: number[]
  page: number
  setPage(page: number): void
  open: number | null
  /** Follows a question when it moves, so that the keyboard's focus does. */
  keyOf(index: number): number
  toggle(index: number): void
  /** By key: a picture may arrive after its question has moved. */
  change(key: number, changes: Partial<DeckItem>): void
  insert(index: number, item: DeckItem): void
  move(from: number, to: number): void
  remove(index: number): void
  /** Brings back the question that was last deleted. */
  undo: (() => void) | null
}

const NO_FILTER: Filter = { search: '', unfinishedOnly: false }

function spliced<Thing>(things: Thing[], index: number, count: number, added?: Thing): Thing[] {
  return [...things.slice(0, index), ...(added === undefined ? [] : [added]), ...things.slice(index + count)]
}

function passes(item: DeckItem, { search, unfinishedOnly }: Filter): boolean {
  if (unfinishedOnly && !flawOf(item)) return false
  const sought = search.trim().toLowerCase()
  return (
    !sought ||
    [item.prompt, ...item.answers, ...item.wrong].some((text) => text.toLowerCase().includes(sought))
  )
}

export function useItemList(items: DeckItem[], edit: Autosave['edit']): ItemList {
  const [filter, setFilter] = useState(NO_FILTER)
  const [asked, setPage] = useState(0)
  const [open, setOpen] = useState(items.length === 1 ? 0 : null)
  const [keys, setKeys] = useState(() => [...items.keys()])
  const [deleted, setDeleted] = useState<{ index: number; item: DeckItem } | null>(null)
  const nextKey = useRef(items.length)
  const latestKeys = useRef(keys)
  useLayoutEffect(() => {
    latestKeys.current = keys
  }, [keys])
  // The open question stays, though typing may take it out of the filter.
  const passing = items.flatMap((item, index) => (index === open || passes(item, filter) ? index : []))

  const splice = (index: number, count: number, item?: DeckItem, key = 0): void => {
    edit((deck) => ({ items: spliced(deck.items, index, count, item) }))
    setKeys((old) => spliced(old, index, count, item && key))
  }
  const place = (index: number, item: DeckItem | undefined, key: number | undefined): void => {
    splice(index, 0, item, key)
    setFilter(NO_FILTER)
    setPage(Math.floor(index / PAGE_SIZE))
    setOpen(index)
  }
  const insert = (index: number, item: DeckItem): void =>
    place(Math.min(index, items.length), item, nextKey.current++)
  return {
    ...pageOf(passing, asked),
    total: passing.length,
    setPage,
    filter,
    setFilter(changed) {
      setFilter(changed)
      setPage(0)
      setOpen(null)
    },
    open,
    toggle: (index) => setOpen(index === open ? null : index),
    keyOf: (index) => keys[index] ?? index,
    change: (key, changes) =>
      edit((deck) => ({
        items: deck.items.map((item, at) =>
          latestKeys.current[at] === key ? { ...item, ...changes } : item,
        ),
      })),
    insert,
    move(from, to) {
      splice(from, 1)
      place(to, items[from], keys[from])
    },
    remove(index) {
      const item = items[index]
      splice(index, 1)
      setOpen(null)
      if (item) setDeleted({ index, item })
    },
    undo:
      deleted &&
      (() => {
        insert(deleted.index, deleted.item)
        setDeleted(null)
      }),
  }
}
