'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { formatDuration } from '@/lib/duration'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import type { PastGame } from '@/lib/players/records'
import { Choices } from '@/components/ui/Choices'
import { Picture } from '@/components/ui/Picture'
import { OUTCOME_LOOKS } from './outcomes'
import { sayDay, sayPercent } from './wording'

interface Measure {
  label: string
  of(game: PastGame): number | null
  say(value: number): string
}

const MEASURES: Measure[] = [
  { label: phrase('Accuracy'), of: ({ accuracy }) => accuracy, say: sayPercent },
  { label: phrase('Score'), of: ({ score }) => score, say: String },
  { label: phrase('Time taken'), of: ({ duration }) => duration, say: formatDuration },
]

/** Past this many bars there is no room for a figure over each. */
const MOST_LABELLED = 6

const plot = css({ position: 'relative', h: '36', mt: '7', borderBottom: '3px solid {colors.outline}' })
const topLine = css({ position: 'absolute', insetX: '0', top: '0', borderTop: '2px dashed {colors.line}' })
const topLabel = css({ position: 'absolute', bottom: '100%', textStyle: 'note', fontWeight: 'bold' })
const bars = css({
  position: 'relative',
  display: 'flex',
  alignItems: 'end',
  justifyContent: 'space-around',
  gap: '3px',
  h: 'full',
})
const bar = css({
  position: 'relative',
  flex: '1',
  maxW: '12',
  minH: '3px',
  bg: 'tint.solid',
  borderTopRadius: 'lg',
  _last: { bg: 'tint.ink' },
})
const barLabel = css({
  position: 'absolute',
  bottom: '100%',
  left: '50%',
  translate: '-50% -2px',
  fontSize: 'xs',
  fontWeight: 'extrabold',
  whiteSpace: 'nowrap',
})
const crown = css({ position: 'absolute', bottom: '1', left: '50%', translate: '-50% 0' })

function Bars({ games, measure }: { games: PastGame[]; measure: Measure }): ReactNode {
  const points = games.flatMap((game) => {
    const value = measure.of(game)
    return value === null ? [] : { game, value, said: measure.say(value) }
  })
  const values = points.map(({ value }) => value)
  const [lowest, highest] = [Math.min(0, ...values), Math.max(...values)]
  const isRoomy = points.length <= MOST_LABELLED
  return (
    <div dir="ltr">
      <div className={plot}>
        {!isRoomy && (
          <div className={topLine} aria-hidden>
            <span className={topLabel}>{measure.say(highest)}</span>
          </div>
        )}
        <ol
          className={bars}
          aria-label={t('{label}, from the earliest game to the latest', { label: worded(measure.label) })}
        >
          {points.map(({ game, value, said }, index) => (
            <li
              key={index}
              className={bar}
              title={`${sayDay(game.finishedAt)}: ${said}`}
              style={{ height: `${(100 * (value - lowest)) / (highest - lowest || 1)}%` }}
            >
              <span className={isRoomy ? barLabel : css({ srOnly: true })}>{said}</span>
              {isRoomy && game.outcome === 'won' && (
                <Picture name={OUTCOME_LOOKS.won.picture} size={20} label={t('won')} className={crown} />
              )}
            </li>
          ))}
        </ol>
      </div>
      <p className={css({ display: 'flex', justifyContent: 'space-between', mt: '1', textStyle: 'note' })}>
        <span>
          {points.length > 1
            ? t('The last {count} games', { count: points.length })
            : t('Play again to add a bar.')}
        </span>
        <span>{t('Latest: {said}', { said: points.at(-1)?.said })}</span>
      </p>
    </div>
  )
}

/** A bar for each of the latest games, in whichever measures the game has. */
export function ProgressChart({ recent }: { recent: PastGame[] }): ReactNode {
  const offered = MEASURES.filter((measure) => recent.some((game) => measure.of(game) !== null))
  const [chosen, setChosen] = useState<string>()
  const measure = offered.find(({ label }) => label === chosen) ?? offered[0]
  if (!measure) return null
  return (
    <div className={css({ display: 'grid', gap: '1' })}>
      <Choices
        legend={t('Progress')}
        choices={offered.map(({ label }) => ({ value: label, label: worded(label) }))}
        value={measure.label}
        onChange={setChosen}
      />
      <Bars games={[...recent].reverse()} measure={measure} />
    </div>
  )
}
