'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { chip, panel } from '@styled/recipes'
import { Words } from '@/components/questions/Words'
import { Button } from '@/components/ui/Button'
import { Confetti } from '@/components/ui/Confetti'
import { cluster, heading, stack } from '@/components/ui/layout'
import { Notice } from '@/components/ui/Notice'
import { Picture } from '@/components/ui/Picture'
import { rich } from '@/components/ui/rich'
import { formatDuration } from '@/lib/duration'
import { t, worded } from '@/lib/language/words'
import type { Player } from '@/lib/players/looks'
import type { Summary } from '@/lib/practice/pupil-view'
import { skillById } from '@/lib/practice/skills'
import { shownText } from '@/lib/questions/shown'
import { writeSum } from '@/lib/soroban/step-wording'
import { LABEL_WORDS, plantOf } from './looks'
import { sayTally } from './say-tally'
import { StepsDialog } from './StepsDialog'

const sheet = css({ w: 'full', maxW: '2xl', mx: 'auto' })
const entry = css({ flex: '1', fontSize: 'lg', fontWeight: 'extrabold' })

export function SessionSummary({
  player,
  summary,
  onClose,
}: {
  player: Player
  summary: Summary
  onClose(): void
}): ReactNode {
  const { spentMs, changes, missed, ending } = summary
  const [shown, setShown] = useState<number[] | null>(null)
  return (
    <div className={cx(stack, sheet)}>
      {ending === 'finished' && <Confetti />}
      <Notice
        picture={ending === 'finished' ? 'party-popper' : 'seedling'}
        title={t('Well done, {name}!', { name: player.name })}
        text={t('{sayTally}, in {duration}.', {
          sayTally: sayTally(summary),
          duration: formatDuration(spentMs),
        })}
      >
        <Button look="solid" size="large" picture="sunflower" onClick={onClose}>
          {t('See my garden')}
        </Button>
      </Notice>
      {changes.length > 0 && (
        <section className={cx(panel(), stack)}>
          <h2 className={heading}>{t('What changed')}</h2>
          {changes.map(({ skill, from, to }) => (
            <p key={skill} className={cluster}>
              <Picture name={plantOf(skill, to)} size={36} />
              <span className={entry}>{worded(skillById(skill).name)}</span>
              <span className={chip()}>
                {t('{from} to {to}', { from: worded(LABEL_WORDS[from]), to: worded(LABEL_WORDS[to]) })}
              </span>
            </p>
          ))}
        </section>
      )}
      {missed.length > 0 && (
        <section className={cx(panel(), stack)}>
          <h2 className={heading}>{t('The tricky ones')}</h2>
          {missed.map(({ terms, given, answer, asked }, index) => (
            <p key={index} className={cluster}>
              <span dir="auto" className={entry}>
                {asked ? (
                  <Words text={`${shownText(asked.prompt, asked)} → ${shownText(asked.answer, asked)}`} />
                ) : (
                  `${writeSum(terms)} = ${answer}`
                )}
                <span className={css({ display: 'block', textStyle: 'note' })}>
                  {rich('You said {given}', { given: <bdi>{asked?.given ?? given}</bdi> })}
                </span>
              </span>
              {!asked && (
                <Button picture="abacus" onClick={() => setShown(terms)}>
                  {t('Steps')}
                </Button>
              )}
            </p>
          ))}
        </section>
      )}
      {shown && <StepsDialog title={t('Bead by bead')} terms={shown} onClose={() => setShown(null)} />}
    </div>
  )
}
