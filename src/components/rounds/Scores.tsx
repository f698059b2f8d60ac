'use client'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { shelf } from '@styled/recipes'
import { Avatar } from '@/components/ui/Avatar'
import { Words } from '@/components/questions/Words'
import { Icon } from '@/components/ui/Icon'
import { t } from '@/lib/language/words'
import { shownText } from '@/lib/questions/shown'
import { wordsOf } from '@/lib/questions/wording'
import { useRounds } from './Provider'
import { Teams } from './Teams'

const list = cx(shelf(), css({ gap: '0.35em' }))
const entry = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.35em',
  maxW: '18em',
  py: '0.15em',
  ps: '0.3em',
  pe: '0.7em',
  bg: 'tint.soft',
  color: 'tint.ink',
  borderRadius: 'full',
  fontWeight: 'bold',
  animation: 'pop 400ms both',
  '& bdi': { minW: '0', truncate: true },
  '& b': { color: 'ink', fontWeight: 'black' },
})

/** At the reveal, on a screen with players: the teams, and each player's pick where that may be seen. */
export function Scores(): ReactNode {
  const { view, seats, isShared } = useRounds()
  const { reveal, everybody, mine, question } = view
  if (seats.length === 1 || !reveal || question.kind === 'poll') return null
  const places = everybody ?? (isShared ? mine : null)
  if (places) {
    return (
      <>
        <ul aria-label={t("Everybody's answers")} className={list}>
          {seats.map((seat) => {
            const place = places[seat.playerId]
            const isRight = place?.mark?.isRight ?? false
            return (
              place && (
                <li key={seat.playerId} data-tint={isRight ? 'green' : 'red'} className={entry}>
                  <Avatar looks={seat} size="1.7em" />
                  <bdi>{seat.name}</bdi>
                  <Icon name={isRight ? 'check' : 'close'} size="1em" />
                  <span className={css({ srOnly: true })}>{isRight ? t('right') : t('wrong')}</span>
                  {!isRight && Array.isArray(place.given) && (
                    <bdi>
                      <Words text={shownText(wordsOf(question, place.given), question)} />
                    </bdi>
                  )}
                  <b>{place.score}</b>
                </li>
              )
            )
          })}
        </ul>
        <Teams />
      </>
    )
  }
  return <Teams />
}
