'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Avatar } from '@/components/ui/Avatar'
import { Button } from '@/components/ui/Button'
import { Icon } from '@/components/ui/Icon'
import { t } from '@/lib/language/words'
import { shownText } from '@/lib/questions/shown'
import { useRounds } from './Provider'
import { lookAt, Shape } from '@/components/questions/Shape'

const rows = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fit, minmax(min(100%, 19em), 1fr))',
  gap: '0.4em 1.2em',
  maxH: '55%',
  p: '4px',
  overflowY: 'auto',
  flexShrink: 0,
})
const row = css({ display: 'flex', alignItems: 'center', gap: '0.35em', minH: '44px', fontWeight: 'black' })

/** A row of buttons for each player at one screen. A pressed row does not show what was pressed. */
export function SharedRows(): ReactNode {
  const { view, mySeats, answer } = useRounds()
  return (
    <div className={rows}>
      {mySeats.map((seat) => (
        <div
          key={seat.playerId}
          role="group"
          aria-label={seat.name}
          data-autofocus={view.mine[seat.playerId]?.hasAnswered ? undefined : true}
          className={row}
        >
          <Avatar looks={seat} size="2em" />
          <bdi className={css({ w: '4.5em', truncate: true })}>{seat.name}</bdi>
          {view.mine[seat.playerId]?.hasAnswered ? (
            <span
              className={css({
                display: 'flex',
                flex: '1',
                justifyContent: 'center',
                gap: '1',
                color: 'muted',
              })}
            >
              <Icon name="check" /> {t('Answered')}
            </span>
          ) : (
            view.question.choices.map(({ text }, index) => (
              <Button
                key={index}
                look="solid"
                size="icon"
                aria-label={shownText(text, view.question)}
                data-tint={lookAt(index).color}
                className={css({ flex: '1', h: '2.2em', fontSize: '1em' })}
                onClick={() => answer([index], seat.playerId)}
              >
                <Shape place={index} />
              </Button>
            ))
          )}
        </div>
      ))}
    </div>
  )
}
