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
import {
  BREAK_INTERVALS,
  BREAK_MINUTES,
  LARGEST_TERMS,
  PART_KINDS,
  SESSION_MINUTES,
  type PracticeSettings,
} from '@/lib/practice/settings'
import { SKILL_GROUPS, SKILL_IDS } from '@/lib/practice/skills'
import { counted } from '@/lib/plural'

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
  return others > 0 ? `${counted(others, 'has', 'have')} a setting of their own.` : undefined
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
    <Card picture="game-die" heading="Game breaks">
      <OneOf
        {...fields}
        name="breakMinutes"
        legend="How long"
        values={[0, ...BREAK_MINUTES]}
        say={(minutes) => (minutes ? `${minutes} min` : 'No breaks')}
      />
      <OneOf
        {...fields}
        name="breakEvery"
        legend="How often"
        values={BREAK_INTERVALS}
        say={(every) => (every === 'part' ? 'Between parts' : `Every ${every} sums`)}
      />
      <Ticks
        legend="Which games"
        hint={sayOthers(fields.all, 'breakGames')}
        ticks={games.map(({ name, displayName, icon }) => ({
          value: name,
          label: displayName,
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
        legend="Who picks the game"
        values={['learner', 'random']}
        say={(who) => (who === 'learner' ? 'The child' : 'Chance')}
      />
      {source && (
        <Toggle
          label="Games ask the same questions"
          hint="A game that takes no questions is played as usual."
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
    <Card picture="abacus" heading="A session">
      <SourceFields
        source={source}
        builtIn="The abacus, or a topic that they pick"
        onChange={(chosen) => fields.onChange({ source: chosen })}
      />
      <p className={cx(note, css({ _empty: { display: 'none' } }))}>{sayOthers(fields.all, 'source')}</p>
      <OneOf
        {...fields}
        name="minutes"
        legend="Length, without breaks"
        values={SESSION_MINUTES}
        say={(minutes) => `${minutes} min`}
      />
      {!source && (
        <>
          <Ticks
            legend="Parts"
            hint={sayOthers(fields.all, 'parts')}
            ticks={PART_KINDS.map((kind) => ({
              value: kind,
              label: PART_LOOKS[kind].name,
              checked: parts.includes(kind),
              disabled: String(parts) === kind,
            }))}
            onChange={(kind, isOn) => fields.onChange({ parts: toggled(parts, kind, isOn) })}
          />
          <OneOf
            {...fields}
            name="largestTerm"
            legend="Numbers"
            values={LARGEST_TERMS}
            say={(largest) => `Up to ${largest}`}
          />
        </>
      )}
      <p className={note}>These, and the skills, apply from the next session.</p>
    </Card>
  )
}

export function SkillFields({ all, onChange }: FieldsProps): ReactNode {
  return (
    <Card picture="glowing-star" heading="Skills">
      <p className={note}>
        Sums use only the skills that are ticked. A child who masters theirs is offered the next.
        {all.length > 1 && ' A dash means that it is on for some.'}
      </p>
      <div className={halves}>
        {SKILL_GROUPS.map((group) => (
          <Ticks
            key={group.id}
            legend={group.name}
            ticks={group.skills.map(({ id, name, short }) => {
              const count = all.filter(({ skills }) => skills.includes(id)).length
              const checked = count === all.length || (count > 0 && 'mixed')
              return { value: id, label: short, name, checked, disabled: id === SKILL_IDS[0] }
            })}
            onChange={(id, isOn) => onChange(isOn ? { turnOn: [id] } : { turnOff: [id] })}
          />
        ))}
      </div>
    </Card>
  )
}
