'use client'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import type { Entry } from '@/lib/arcade/engine/entry'
import type { BenchState } from '@/lib/arcade/workbench/bench'

const LINES_AROUND = 100
const WIDEST_LINE = 60

const box = cx(
  panel(),
  css({ display: 'flex', flexDir: 'column', gap: '1', p: '3', minH: '0', maxH: '80vh' }),
)
const code = css({ overflow: 'auto', fontFamily: 'mono', fontSize: 'xs', fontWeight: 'normal' })
const line = css({
  w: 'full',
  p: '1',
  textAlign: 'start',
  truncate: true,
  borderRadius: 'sm',
  cursor: 'pointer',
  _hover: { bg: 'sunken' },
  '&[aria-current]': { bg: 'tint.soft', color: 'tint.ink', fontWeight: 'bold' },
})

function describeEntry(entry: Entry): string {
  if (entry.kind === 'move') return `${entry.playerId ?? 'host'} ${entry.type} ${JSON.stringify(entry.data)}`
  if (entry.kind === 'config') return `config ${JSON.stringify(entry.config)}`
  if (entry.kind === 'seats') return entry.seats.map(({ name, status }) => `${name} is ${status}`).join(', ')
  return 'playerId' in entry ? `${entry.kind} ${entry.playerId}` : entry.kind
}

/** JSON with each short part on one line, so that a deck of cards does not run to pages. */
function outline(value: unknown, indent = ''): string {
  const flat = JSON.stringify(value)
  if (typeof value !== 'object' || value === null || flat.length <= WIDEST_LINE) return flat
  const inner = `${indent}  `
  return Object.entries(value)
    .map(([key, part]) => `\n${inner}${key}: ${outline(part, inner)}`)
    .join('')
}

/** The whole state, secrets included, and the log around the entry on show, latest first. */
export function Inspector({
  state,
  onShow,
}: {
  state: BenchState
  onShow(revision: number): void
}): ReactNode {
  const { play, revision } = state.session
  const from = Math.max(0, revision - LINES_AROUND)
  const lines = state.log
    .slice(from, revision + LINES_AROUND)
    .map((entry, index) => ({ entry, number: from + index + 1 }))
  return (
    <>
      <section aria-label="State" className={box}>
        <h2 className={css({ textStyle: 'heading' })}>State</h2>
        <pre tabIndex={0} className={code}>
          {play
            ? (['state', 'timers', 'result'] as const).map((part) => `${part}: ${outline(play[part])}\n`)
            : 'No game has been dealt.'}
        </pre>
      </section>
      <section aria-label="Log" className={box}>
        <h2 className={css({ textStyle: 'heading' })}>Log</h2>
        <ol className={code}>
          {lines.toReversed().map(({ entry, number }) => (
            <li key={number}>
              <button
                type="button"
                className={line}
                title={describeEntry(entry)}
                aria-current={number === revision || undefined}
                onClick={() => onShow(number)}
              >
                {number}. {(entry.at / 1000).toFixed(1)}s {describeEntry(entry)}
              </button>
            </li>
          ))}
        </ol>
      </section>
    </>
  )
}
