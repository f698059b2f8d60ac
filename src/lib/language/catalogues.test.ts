import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage'
import { describe, expect, test } from 'vitest'
import {
  byCatalogue,
  catalogueOf,
  findMessages,
  LANGUAGES,
  readCatalogue,
} from '../../../scripts/lib/messages.mjs'
import { findBypasses, bypassesIn } from './testing/bypasses'
import { phrase } from './phrase'
import { recogniser } from './recognise'
import { createTranslator } from './translator'

const messages = findMessages()

function placeholdersOf(message) {
  const names = (token) =>
    typeof token === 'string'
      ? []
      : [token[0], ...Object.values(token[2] ?? {}).flatMap((branch) => branch?.flatMap?.(names) ?? [])]
  return [
    ...new Set([...compileMessageOrThrow(message).flatMap(names), ...(message.match(/<\/?\w+>/g) ?? [])]),
  ].sort()
}

const valuesFor = (message, count) =>
  Object.fromEntries(
    placeholdersOf(message).map((name, at) => [
      name,
      message.includes(`{${name}, `) ? count : `${70 + at}°°`,
    ]),
  )

describe.each(LANGUAGES)('%s', (language) => {
  const catalogues = [...byCatalogue(messages)].map(([home, wanted]) => ({
    wanted,
    items: readCatalogue(catalogueOf(language, home)),
  }))

  test('has every message and no other: "npm run messages" says what to translate', () => {
    for (const { wanted, items } of catalogues) {
      const translated = new Set(
        items.filter(({ msgstr, flags }) => msgstr[0] && !flags.fuzzy).map(({ msgid }) => msgid),
      )
      const isWanted = new Set(wanted)
      const missing = wanted.filter((message) => !translated.has(message))
      const unused = items.map(({ msgid }) => msgid).filter((message) => !isWanted.has(message))
      expect({ missing, unused }).toEqual({ missing: [], unused: [] })
    }
  })

  test('keeps the placeholders and tags of the English', () => {
    const differing = catalogues
      .flatMap(({ items }) => items)
      .filter(
        ({ msgid, msgstr: [text] }) => text && String(placeholdersOf(msgid)) !== String(placeholdersOf(text)),
      )
    expect(differing.map(({ msgid, msgstr }) => [msgid, ...msgstr])).toEqual([])
  })
})

test('every English message comes out of `phrase` as it would out of Lingui', () => {
  const compiled = Object.fromEntries(
    [...messages.keys()].map((message) => [message, compileMessageOrThrow(message.split(' // ')[0])]),
  )
  const { word } = createTranslator({ language: 'en', messages: compiled, phrases: {} })
  const differing = [...messages.keys()].filter((message) =>
    [0, 1, 2, 13, 1203].some(
      (count) => phrase(message, valuesFor(message, count)) !== word(message, valuesFor(message, count)),
    ),
  )
  expect(differing).toEqual([])
})

test('every phrase is found again in its sentence, and not taken for one that reads otherwise', () => {
  const phrases = [...messages].filter(([, { isPhrase }]) => isPhrase).map(([message]) => message)
  const recognise = recogniser(phrases)
  const shapeOf = (message) => message?.replace(/\{\w+(, plural, [^]*?\}\})?\}?/g, '…')
  const lost = phrases.flatMap((message) =>
    [1, 1203].flatMap((count) => {
      const found = recognise(phrase(message, valuesFor(message, count)))?.message
      return shapeOf(found) === shapeOf(message) ? [] : [[message, found]]
    }),
  )
  expect(lost).toEqual([])
})

test('no text in a screen or a refusal goes around the catalogues', () => {
  expect(findBypasses()).toEqual([])
})

test.each([
  ['const A = () => <p>Hello</p>', 1],
  ['const A = () => <p>{t("Hello")} · {count}</p>', 0],
  ['const A = () => <img alt="A fox" className="big red" />', 1],
  ['const A = () => <p>{done ? "done" : t("Not yet")}</p>', 1],
  ['const a = () => setTitle(`Round ${number} begins`)', 1],
  ['const TITLE = t("Drawn for the first request, and kept for all")', 1],
  ['const LABEL = worded(name)', 1],
  ['const A = () => <p title={phrase("Hello")}>{error.message} {worded(error.message)}</p>', 2],
  ['const A = () => <Bar detail={() => "sorting"} />', 1],
  ['const a = (count) => `${count} answered`', 1],
  ['const a = () => refusal("taken", "That name is taken.")', 1],
  ['const a = () => refusal("taken", phrase("That name is taken."))', 0],
])('%s has %i that go around them', (source, count) => {
  expect(bypassesIn('src/components/Sample.tsx', source)).toHaveLength(count)
})
