import type { ReactNode } from 'react'
import { Abacus, css, Picture } from 'abacade/sdk'
import { Chalkboard } from './Chalkboard'

const PARTS = [
  {
    chalk: '42',
    value: 42,
    picture: 'teacher',
    words: 'The host is the teacher. Their beads move on every screen.',
  },
  {
    chalk: '3 + 4',
    value: 3,
    highlight: { place: 0, before: 3, after: 8 },
    picture: 'footprints',
    words: 'Follow a sum step by step. The arrow shows which beads move next.',
  },
  {
    chalk: '8 + 7',
    value: 15,
    picture: 'check-mark-button',
    words: 'Then everybody tries one on an abacus of their own.',
  },
] as const

const list = css({ display: 'grid', gap: '3', fontWeight: 'bold', lineHeight: 'tight' })
const chalk = css({ display: 'grid', justifyItems: 'center', gap: '1', w: '12', fontWeight: 'black' })

export function HowToPlay(): ReactNode {
  return (
    <ol className={list}>
      {PARTS.map((part) => (
        <li key={part.chalk} className={css({ display: 'flex', alignItems: 'center', gap: '3' })}>
          <div aria-hidden>
            <Chalkboard className={css({ gap: '2' })}>
              <span className={chalk}>
                {part.chalk}
                <Picture name={part.picture} size={28} />
              </span>
              <span className={css({ w: '12', h: '20' })}>
                <Abacus
                  value={part.value}
                  columns={2}
                  highlight={'highlight' in part ? part.highlight : undefined}
                />
              </span>
            </Chalkboard>
          </div>
          {part.words}
        </li>
      ))}
    </ol>
  )
}
