'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { Notice } from '@/components/ui/Notice'
import { t } from '@/lib/language/words'
import type { ProblemView } from '@/lib/practice/pupil-view'
import { writeSum } from '@/lib/soroban/step-wording'
import { Steps } from './Steps'
import type { SendMove } from './use-practice'

const verdict = css({ pb: '2', color: 'muted', fontSize: { base: 'md', md: '2xl' }, textAlign: 'center' })

interface MissProps {
  problem: ProblemView
  miss: NonNullable<ProblemView['miss']>
  send: SendMove
}

/** While a retry is to come, the steps are the pupil's choice, because they give the answer away. */
export function Miss({ problem: { id: problemId, terms, helped }, miss, send }: MissProps): ReactNode {
  const moveOn = (): unknown => send({ type: 'MOVE_ON', problemId })
  if (helped || !miss.comesBack) {
    return (
      <>
        <p className={verdict}>
          {t('It is not {given}. Follow the yellow beads.', { given: String(miss.given) })}
        </p>
        <Steps terms={terms} action={t('Carry on')} onDone={moveOn} />
      </>
    )
  }
  return (
    <Notice
      picture="thinking-face"
      title={t('Not quite')}
      text={t('{sum} is not {given}. It will come back for another try.', {
        sum: writeSum(terms),
        given: String(miss.given),
      })}
    >
      <Button
        look="solid"
        size="large"
        picture="abacus"
        autoFocus
        onClick={() => send({ type: 'HELP', problemId })}
      >
        {t('Show me how')}
      </Button>
      <Button size="large" onClick={moveOn}>
        {t('Carry on')}
      </Button>
    </Notice>
  )
}
