import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { formatDuration } from '@/lib/duration'
import { t, worded } from '@/lib/language/words'
import type { GameRecord } from '@/lib/players/records'
import { LinkButton } from '@/components/ui/Button'
import { Picture } from '@/components/ui/Picture'
import { accuracyOf, countsOf, Figures } from './Figures'
import type { GameLooks } from './game-looks'
import { ProgressChart } from './ProgressChart'
import { sayScore } from './wording'

const halves = css({
  display: 'grid',
  gridTemplateColumns: { base: 'minmax(0, 1fr)', md: 'repeat(2, minmax(0, 1fr))' },
  gap: '4',
})

export function GameRecordCard({ record, looks }: { record: GameRecord; looks: GameLooks }): ReactNode {
  const { game, bestTime, bestScore, scoreLabel, recent } = record
  return (
    <section
      aria-label={worded(looks.displayName)}
      data-tint={looks.color}
      className={cx(panel(), css({ display: 'grid', gap: '3' }))}
    >
      <div className={css({ display: 'flex', alignItems: 'center', gap: '2' })}>
        <Picture name={looks.icon} size={40} />
        <h3 className={css({ flex: '1', textStyle: 'heading' })}>{worded(looks.displayName)}</h3>
        {looks.available && (
          <LinkButton
            href={`/arcade/${game}`}
            look="solid"
            icon="play"
            aria-label={t('Play {game}', { game: worded(looks.displayName) })}
          >
            {t('Play')}
          </LinkButton>
        )}
      </div>
      <div className={halves}>
        <div className={css({ display: 'grid', gap: '2' })}>
          <Figures figures={countsOf(record)} />
          <Figures
            figures={[
              {
                picture: 'stopwatch',
                label: t('Best time'),
                value: bestTime === null ? null : formatDuration(bestTime),
              },
              {
                picture: 'glowing-star',
                label: t('Best score'),
                value: bestScore === null ? null : sayScore(bestScore, scoreLabel),
              },
              accuracyOf(record),
            ]}
          />
        </div>
        <ProgressChart recent={recent} />
      </div>
    </section>
  )
}
