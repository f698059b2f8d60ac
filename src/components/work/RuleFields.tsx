'use client'
import type { ReactNode } from 'react'
import { Choices } from '@/components/ui/Choices'
import { NumberBox } from '@/components/ui/NumberBox'
import { Toggle } from '@/components/ui/Toggle'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { t } from '@/lib/language/words'
import type { Goal } from '@/lib/work/assignment'
import type { Draft } from './draft'
import { MomentField } from './MomentField'
import { useWorkForm } from './queries'
import type { FieldsProps } from './WhatFields'

const MOST_TRIES = LIMITS.triesPerAssignment
const GOALS: Record<Goal['kind'], Partial<Draft>> = {
  finish: { goal: { kind: 'finish' } },
  answers: { goal: { kind: 'answers', target: 30 }, tries: MOST_TRIES },
  percent: { goal: { kind: 'percent', target: 80 }, tries: MOST_TRIES },
}

function GoalFields({ draft: { goal }, change }: FieldsProps): ReactNode {
  const isPercent = goal.kind === 'percent'
  return (
    <>
      <Choices<Goal['kind']>
        legend={t('The goal is to')}
        choices={[
          { value: 'finish', label: t('Finish // a goal: play it to the end') },
          { value: 'answers', label: t('Answer so many') },
          { value: 'percent', label: t('Reach a score') },
        ]}
        value={goal.kind}
        onChange={(kind) => change(GOALS[kind])}
      />
      {goal.kind !== 'finish' && (
        <NumberBox
          label={t('The goal')}
          value={goal.target}
          min={5}
          max={isPercent ? 100 : LIMITS.answersOnSheet}
          step={5}
          unit={isPercent ? t('% right') : t('answers')}
          onChange={(target) => change({ goal: { ...goal, target } })}
        />
      )}
    </>
  )
}

export function RuleFields({
  draft,
  change,
  zone,
  now,
}: FieldsProps & { zone: string; now: number }): ReactNode {
  const form = useWorkForm(draft.game)
  const tries = [...new Set([1, 2, 3, draft.tries, MOST_TRIES])].sort((a, b) => a - b)
  return (
    <>
      {form?.isMarked && <GoalFields draft={draft} change={change} />}
      <Choices
        legend={t('Tries')}
        choices={tries.map((value) => ({
          value,
          label: value === MOST_TRIES ? t('Up to {value}', { value }) : String(value),
        }))}
        value={draft.tries}
        onChange={(chosen) => change({ tries: chosen })}
      />
      {draft.tries > 1 && (
        <Choices<Draft['counts']>
          legend={t('The mark is their')}
          choices={[
            { value: 'best', label: t('Best try') },
            { value: 'first', label: t('First try') },
            { value: 'last', label: t('Last try') },
          ]}
          value={draft.counts}
          onChange={(counts) => change({ counts })}
        />
      )}
      {form?.canHideKeys && (
        <Choices<Draft['keys']>
          legend={t('Show the right answers')}
          choices={[
            { value: 'each', label: t('After each question') },
            { value: 'due', label: t('Once it is due') },
          ]}
          value={draft.keys}
          onChange={(keys) => change({ keys })}
        />
      )}
      <MomentField
        label={t('Opens')}
        at={draft.opensAt ?? now}
        zone={zone}
        onChange={(opensAt) => change({ opensAt })}
      />
      <Toggle
        label={t('Take late work')}
        hint={t('It is marked as late.')}
        checked={draft.takesLate}
        onChange={(takesLate) => change({ takesLate })}
      />
      <Toggle
        label={t('Set it again every week')}
        checked={draft.repeatsWeekly}
        onChange={(repeatsWeekly) => change({ repeatsWeekly })}
      />
    </>
  )
}
