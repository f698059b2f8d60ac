'use client'
import { useState, type ReactNode } from 'react'
import { Card } from '@/components/account/Card'
import { Choices, type Choice } from '@/components/ui/Choices'
import { Confirm } from '@/components/ui/Dialog'
import { note } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import type { Rules } from '@/lib/owner/rules'
import { keptFor, WHO } from '@/lib/owner/wording'
import { columns } from './parts'
import { ownerApi, useAct } from './queries'

const among = <Who extends keyof typeof WHO>(...values: Who[]): Choice<Who>[] =>
  values.map((value) => ({ value, label: worded(WHO[value]) }))

const SPANS = [null, 1825, 730, 365, 90, 30]
const KEPT = {
  gameDays: {
    things: phrase('Games'),
    warning: phrase(
      'Everybody’s older games will be deleted each day, after the day’s backup. Once that backup has gone, they cannot be brought back.',
    ),
    hint: phrase('Replays, and each player’s list of results. Their totals stay.'),
  },
  answerDays: {
    things: phrase('Answers'),
    warning: phrase(
      'Everybody’s older answers will be deleted each day, after the day’s backup. Once that backup has gone, they cannot be brought back.',
    ),
    hint: phrase('Each answer, in reports and markbooks. What a child is known to be good at stays.'),
  },
}
type Kept = keyof typeof KEPT

function sayQuestion(what: keyof typeof KEPT, days: number | null): string {
  const kept = worded(keptFor(days)).replace(/^./, (first) => first.toLowerCase())
  return what === 'gameDays' ? t('Keep games {kept}?', { kept }) : t('Keep answers {kept}?', { kept })
}

export function HouseRules({ rules: stored }: { rules: Rules }): ReactNode {
  const change = useAct((changes: Partial<Rules>) => ownerApi.setRules(changes))
  const [asked, ask] = useState<{ kept: Kept; days: number } | null>(null)
  const rules = change.isPending ? { ...stored, ...change.variables } : stored
  const keeping = (kept: Kept): ReactNode => (
    <Choices
      legend={worded(KEPT[kept].things)}
      hint={worded(KEPT[kept].hint)}
      choices={[...new Set([...SPANS, rules[kept]])].map((value) => ({
        value,
        label: worded(keptFor(value)),
      }))}
      value={rules[kept]}
      onChange={(days) =>
        days !== null && days < (rules[kept] ?? Infinity)
          ? ask({ kept, days })
          : change.mutate({ [kept]: days })
      }
    />
  )
  return (
    <>
      <ErrorText error={change.error} />
      <div className={columns}>
        <Card picture="door" heading={t('Who may')}>
          <Choices
            legend={t('Make accounts')}
            choices={[
              { value: true, label: worded(WHO.anybody) },
              { value: false, label: t('Only you') },
            ]}
            value={rules.signUpsOpen}
            onChange={(signUpsOpen) => change.mutate({ signUpsOpen })}
          />
          <Choices
            legend={t('Make classes')}
            choices={among('anybody', 'accounts', 'approved')}
            value={rules.classesBy}
            onChange={(classesBy) => change.mutate({ classesBy })}
          />
          <Choices
            legend={t('Make rooms')}
            hint={t('A teacher can always open their class’s room.')}
            choices={among('anybody', 'grown-ups', 'accounts', 'approved')}
            value={rules.roomsBy}
            onChange={(roomsBy) => change.mutate({ roomsBy })}
          />
          <Choices
            legend={t('Use the library of decks')}
            hint={t('It shows answers. If anybody may make a class, so may a pupil who has signed out.')}
            choices={among('approved', 'teachers')}
            value={rules.libraryFor}
            onChange={(libraryFor) => change.mutate({ libraryFor })}
          />
          <Choices
            legend={t('Add games')}
            hint={t('Nobody else can play one until you have listed it.')}
            choices={among('owner', 'approved', 'accounts')}
            value={rules.gamesBy}
            onChange={(gamesBy) => change.mutate({ gamesBy })}
          />
          <p className={note}>{t('You approve teachers under People. What has been made already stays.')}</p>
        </Card>
        <Card picture="hourglass-not-done" heading={t('How long things are kept')}>
          {keeping('gameDays')}
          {keeping('answerDays')}
        </Card>
      </div>
      {asked && (
        <Confirm
          title={sayQuestion(asked.kept, asked.days)}
          action={t('Delete older ones')}
          onClose={() => ask(null)}
          onConfirm={() => change.mutate({ [asked.kept]: asked.days })}
        >
          {worded(KEPT[asked.kept].warning)}
        </Confirm>
      )}
    </>
  )
}
