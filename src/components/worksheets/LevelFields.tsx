'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { MoreFields } from '@/components/print/Maker'
import { Button } from '@/components/ui/Button'
import { Choices } from '@/components/ui/Choices'
import { Select } from '@/components/ui/Select'
import { Toggle } from '@/components/ui/Toggle'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { byAid, manualRulesFor } from '@/lib/worksheets/aids'
import {
  ADDITION_SKILLS,
  idsOf,
  nearestProfile,
  PROFILES,
  SUBTRACTION_SKILLS,
  type Level,
  type Profile,
} from '@/lib/worksheets/levels'
import { profileOf, startsEasy, type WorksheetSettings } from '@/lib/worksheets/settings'
import { AidFields } from './AidFields'
import { labelOf } from './labels'
import { NumberField, type FieldsProps } from './PageFields'

type Mode = WorksheetSettings['mode']

const DIGITS = [1, 2, 3, 4, 5].map((value) => ({ value, label: `${value}` }))
const MODE_HINTS: Record<Mode, string> = {
  smart: phrase('A level sets how often problems carry or borrow, and when aids appear.'),
  manual: phrase('You set how often problems carry or borrow, and each aid.'),
  mastery: phrase('A skill sets the digits, the carrying or borrowing, and the aids.'),
}

const ladder = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(2, minmax(0, 1fr))',
  gap: '2',
  '& > label': { display: 'grid', gridColumn: 'span 2' },
})

interface LadderProps<Id extends string> {
  label: string
  levels: Record<Id, Level>
  value: Id | 'custom'
  /** Where Easier and Harder step from. */
  from: Id
  onChange(id: Id): void
}

function Ladder<Id extends string>({ label, levels, value, from, onChange }: LadderProps<Id>): ReactNode {
  const ids = idsOf(levels)
  const choices = [...ids, ...(value === 'custom' ? [value] : [])].map((id) => ({
    value: id,
    label: id === 'custom' ? t('Custom') : worded(levels[id as Id].label),
  }))
  const step = (by: number, text: string): ReactNode => {
    const next = ids[ids.indexOf(from) + by]
    return (
      <Button
        size="small"
        aria-label={`${label}: ${text}`}
        disabled={!next}
        onClick={() => next && onChange(next)}
      >
        {text}
      </Button>
    )
  }
  return (
    <div className={ladder}>
      <Select
        label={label}
        choices={choices}
        value={value}
        onChange={(id) => id !== 'custom' && onChange(id as Id)}
      />
      {step(-1, t('Easier'))}
      {step(1, t('Harder'))}
    </div>
  )
}

function SkillFields({ form, change }: FieldsProps): ReactNode {
  const { operator, currentAdditionSkillId: adding, currentSubtractionSkillId: subtracting } = form
  return (
    <>
      {operator !== 'subtraction' && (
        <Ladder
          label={t('Addition skill')}
          levels={ADDITION_SKILLS}
          value={adding}
          from={adding}
          onChange={(currentAdditionSkillId) => change({ currentAdditionSkillId })}
        />
      )}
      {operator !== 'addition' && (
        <Ladder
          label={t('Subtraction skill')}
          levels={SUBTRACTION_SKILLS}
          value={subtracting}
          from={subtracting}
          onChange={(currentSubtractionSkillId) => change({ currentSubtractionSkillId })}
        />
      )}
    </>
  )
}

function DigitFields({
  form: {
    digitRange: { min, max },
  },
  change,
}: FieldsProps): ReactNode {
  return (
    <>
      <Choices
        legend={t('Fewest digits')}
        choices={DIGITS}
        value={min}
        onChange={(least) => change({ digitRange: { min: least, max: Math.max(least, max) } })}
      />
      <Choices
        legend={t('Most digits')}
        choices={DIGITS}
        value={max}
        onChange={(most) => change({ digitRange: { min: Math.min(min, most), max: most } })}
      />
    </>
  )
}

function ShareFields({ form: { pAnyStart, pAllStart }, change }: FieldsProps): ReactNode {
  const share = (key: string, value: number, set: (chance: number) => void): ReactNode => (
    <NumberField
      label={worded(labelOf(key))}
      min={0}
      max={100}
      step={5}
      unit="%"
      value={Math.round(value * 100)}
      onChange={(percent) => set(Math.min(100, Math.max(0, Math.round(percent))) / 100)}
    />
  )
  return (
    <>
      {share('pAnyStart', pAnyStart, (pAny) =>
        change({ pAnyStart: pAny, pAllStart: Math.min(pAny, pAllStart) }),
      )}
      {share('pAllStart', pAllStart, (pAll) =>
        change({ pAnyStart: Math.max(pAll, pAnyStart), pAllStart: pAll }),
      )}
    </>
  )
}

/** How hard the problems are, and how much help comes with them. */
export function LevelFields(props: FieldsProps): ReactNode {
  const { form, change } = props
  const { mode, displayRules } = form
  const profile = profileOf(form)
  const setProfile = (id: Profile): void => {
    const { pAny, pAll, rules } = PROFILES[id]
    change({
      difficultyProfile: id,
      pAnyStart: pAny,
      pAllStart: pAll,
      displayRules: { ...displayRules, ...rules },
    })
  }
  const plainRules = byAid((aid) =>
    manualRulesFor(aid).includes(displayRules[aid]) ? displayRules[aid] : 'always',
  )
  const setMode = (next: Mode): void =>
    change({
      mode: next,
      ...(next === 'manual' && { displayRules: plainRules }),
      ...(startsEasy(next) !== startsEasy(mode) && { interpolate: startsEasy(next) }),
    })
  return (
    <>
      <Choices<Mode>
        legend={t('Difficulty')}
        hint={worded(MODE_HINTS[mode])}
        choices={[
          { value: 'smart', label: t('Smart') },
          { value: 'manual', label: t('Manual') },
          { value: 'mastery', label: t('Mastery') },
        ]}
        value={mode}
        onChange={setMode}
      />
      {mode === 'smart' && (
        <Ladder
          label={t('Level')}
          levels={PROFILES}
          value={profile}
          from={profile === 'custom' ? nearestProfile(form.pAnyStart) : profile}
          onChange={setProfile}
        />
      )}
      {mode === 'mastery' ? <SkillFields {...props} /> : <DigitFields {...props} />}
      {mode === 'manual' && <ShareFields {...props} />}
      <Toggle
        label={t('Start easy')}
        hint={t('Carrying and borrowing build up from none, so there is half as much.')}
        checked={form.interpolate}
        onChange={(interpolate) => change({ interpolate })}
      />
      <MoreFields title={mode === 'smart' ? t('Regrouping and aids') : t('Aids')}>
        {mode === 'smart' && <ShareFields {...props} />}
        <AidFields {...props} />
      </MoreFields>
    </>
  )
}
