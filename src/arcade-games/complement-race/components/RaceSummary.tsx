'use client'
import type { ReactNode } from 'react'
import { css, cx, Picture, plate, rich, shelf, t, worded } from 'abacade/sdk'
import { HAIR } from '../motion'
import { useRace } from '../Provider'
import { Dots, spell } from './SumLine'
import { RIVAL_FACES } from './use-runners'

const row = cx(shelf(), css({ gap: '0.5em 1em' }))
const flashCard = cx(plate(), css({ px: '0.8em', py: '0.5em' }))

/** How far the computer racers came, and the sums that this device's player missed most. */
export function RaceSummary(): ReactNode {
  const { view, me } = useRace()
  const sums = me?.desk.mostMissed ?? []
  return (
    <>
      {view.rivals.length > 0 && (
        <ul aria-label={t('Computer racers')} className={row}>
          {view.rivals.map(({ name, position }) => {
            const steps = Math.floor(position + HAIR)
            return (
              <li key={name}>
                <Picture name={RIVAL_FACES[name]} />{' '}
                {rich('{name} went {count, plural, one {# step} other {# steps}}', {
                  name: <b>{worded(name)}</b>,
                  count: steps,
                })}
              </li>
            )
          })}
        </ul>
      )}
      {sums.length > 0 && (
        <section aria-label={t('Sums to practise')}>
          <h2 className={css({ fontWeight: 'black', mb: '0.3em' })}>{t('Sums to practise')}</h2>
          <ul className={row}>
            {sums.map((sum) => (
              <li key={spell(sum)} className={flashCard}>
                <b className={css({ fontSize: '1.4em', fontWeight: 'black' })}>{spell(sum)}</b>
                <div className={css({ fontSize: '0.7em' })}>
                  <Dots sum={sum} />
                </div>
              </li>
            ))}
          </ul>
        </section>
      )}
    </>
  )
}
