'use client'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { Card } from '@/components/account/Card'
import { useGames } from '@/components/data/queries'
import { PART_LOOKS } from '@/components/practice/looks'
import { SourceFields } from '@/components/questions/SourceFields'
import { Choices } from '@/components/ui/Choices'
import { note } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import { Ticks } from '@/components/ui/Ticks'
import { Toggle } from '@/components/ui/Toggle'
import { usualSettings, type SettingsChange } from '@/lib/classes/groups'
import { t, worded } from '@/lib/language/words'
import {
  BREAK_INTERVALS,
  BREAK_MINUTES,
  LARGEST_TERMS,
  PART_KINDS,
  SESSION_MINUTES,
  type PracticeSettings,
} from '@/lib/practice/settings'
import { SKILL_GROUPS, SKILL_IDS } from '@/lib/practice/skills'

export interface FieldsProps {
  /** One for each pupil that the form is about. */
  all: PracticeSettings[]
  onChange(change: SettingsChange): void
}

type Single = 'minutes' | 'largestTerm' | 'breakMinutes' | 'breakEvery' | 'breakChoice'

export const halves = css({
  display: 'grid',
  gridTemplateColumns: { base: 'minmax(0, 1fr)', md: 'repeat(2, minmax(0, 1fr))' },
  gap: '4',
})

const toggled = <Item,>(items: Item[], item: Item, isOn: boolean): Item[] =>
  isOn ? [...items, item] : items.filter((other) => other !== item)

function sayOthers(all: PracticeSettings[], key: keyof PracticeSettings): string | undefined {
  const usual = JSON.stringify(usualSettings(all)[key] ?? null)
  const others = all.filter((one) => JSON.stringify(one[key] ?? null) !== usual).length
  return others > 0
    ? t('{count, plural, one {# has} other {# have}} a setting of their own.', { count: others })
    : undefined
}

function OneOf<Key extends Single>(
  props: FieldsProps & {
    name: Key
    legend: string
    values: readonly PracticeSettings[Key][]
    say(value: PracticeSettings[Key]): string
  },
): ReactNode {
  return (
    <Choices
      legend={props.legend}
      hint={sayOthers(props.all, props.name)}
      choices={props.values.map((value) => ({ value, label: props.say(value) }))}
      value={usualSettings(props.all)[props.name]}
      onChange={(value) => props.onChange({ [props.name]: value })}
    />
  )
}

export function BreakFields(fields: FieldsProps): ReactNode {
  const { breakGames, source, breakAsks = false } = usualSettings(fields.all)
  const games = (useGames().data ?? []).filter(({ practiceBreak }) => practiceBreak)
  const names = games.map(({ name }) => name)
  const allowed = breakGames.length > 0 ? names.filter((name) => breakGames.includes(name)) : names
  return (
    <Card picture="game-die" heading={t('Game breaks')}>
      <OneOf
        {...fields}
        name="breakMinutes"
        legend={t('How long')}
        values={[0, ...BREAK_MINUTES]}
        say={(minutes) => (minutes ? t('{minutes} min', { minutes }) : t('No breaks'))}
      />
      <OneOf
        {...fields}
        name="breakEvery"
        legend={t('How often')}
        values={BREAK_INTERVALS}
        say={(every) => (every === 'part' ? t('Between parts') : t('Every {every} sums', { every }))}
      />
      <Ticks
        legend={t('Which games')}
        hint={sayOthers(fields.all, 'breakGames')}
        ticks={games.map(({ name, displayName, icon }) => ({
          value: name,
          label: worded(displayName),
          emblem: <Picture name={icon} />,
          checked: allowed.includes(name),
          disabled: String(allowed) === name,
        }))}
        onChange={(name, isOn) => {
          const next = toggled(allowed, name, isOn)
          // An empty list allows all, including games that are added later.
          fields.onChange({ breakGames: next.length === names.length ? [] : next })
        }}
      />
      <OneOf
        {...fields}
        name="breakChoice"
        legend={t('Who picks the game')}
        values={['learner', 'random']}
        say={(who) => (who === 'learner' ? t('The child') : t('Chance'))}
      />
      {source && (
        <Toggle
          label={t('Games ask the same questions')}
          hint={t('A game that takes no questions is played as usual.')}
          checked={breakAsks}
          onChange={(isOn) => fields.onChange({ breakAsks: isOn })}
        />
      )}
    </Card>
  )
}

export function SessionFields(fields: FieldsProps): ReactNode {
  const { parts, source = null } = usualSettings(fields.all)
  return (
    <Card picture="abacus" heading={t('A session')}>
      <SourceFields
        source={source}
        builtIn={t('The abacus, or a topic that they pick')}
        onChange={(chosen) => fields.onChange({ source: chosen })}
      />
      <p className={cx(note, css({ _empty: { display: 'none' } }))}>{sayOthers(fields.all, 'source')}</p>
      <OneOf
        {...fields}
        name="minutes"
        legend={t('Length, without breaks')}
        values={SESSION_MINUTES}
        say={(minutes) => t('{minutes} min', { minutes })}
      />
      {!source && (
        <>
          <Ticks
            legend={t('Parts')}
            hint={sayOthers(fields.all, 'parts')}
            ticks={PART_KINDS.map((kind) => ({
              value: kind,
              label: worded(PART_LOOKS[kind].name),
              checked: parts.includes(kind),
              disabled: String(parts) === kind,
            }))}
            onChange={(kind, isOn) => fields.onChange({ parts: toggled(parts, kind, isOn) })}
          />
          <OneOf
            {...fields}
            name="largestTerm"
            legend={t('Numbers')}
            values={LARGEST_TERMS}
            say={(largest) => t('Up to {largest}', { largest })}
          />
        </>
      )}
      <p className={note}>{t('These, and the skills, apply from the next session.')}</p>
    </Card>
  )
}

export function SkillFields({ all, onChange }: FieldsProps): ReactNode {
  return (
    <Card picture="glowing-star" heading={t('Skills')}>
      <p className={note}>
        {all.length > 1
          ? t(
              'Sums use only the skills that are ticked. A child who masters theirs is offered the next. A dash means that it is on for some.',
            )
          : t('Sums use only the skills that are ticked. A child who masters theirs is offered the next.')}
      </p>
      <div className={halves}>
        {SKILL_GROUPS.map((group) => (
          <Ticks
            key={group.id}
            legend={worded(group.name)}
            ticks={group.skills.map(({ id, name, short }) => {
              const count = all.filter(({ skills }) => skills.includes(id)).length
              const checked = count === all.length || (count > 0 && 'mixed')
              return { value: id, label: short, name: worded(name), checked, disabled: id === SKILL_IDS[0] }
            })}
            onChange={(id, isOn) => onChange(isOn ? { turnOn: [id] } : { turnOff: [id] })}
          />
        ))}
      </div>
    </Card>
  )
}
