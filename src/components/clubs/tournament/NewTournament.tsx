'use client'
import { useRouter } from 'next/navigation'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Choices } from '@/components/ui/Choices'
import { Picture } from '@/components/ui/Picture'
import { TextField } from '@/components/ui/TextField'
import { Toggle } from '@/components/ui/Toggle'
import { CLUB_LIMITS } from '@/lib/clubs/limits'
import type { Format } from '@/lib/clubs/tournaments/field'
import { currentLocale } from '@/lib/language/current'
import { t, worded } from '@/lib/language/words'
import { Form } from '../Form'
import { useSend } from '../queries'
import { useTermsFields } from '../TermsFields'
import { FORMAT_LOOKS } from '../wording'

const FORMATS: Format[] = ['swiss', 'arena', 'round-robin', 'knockout']

const among = (values: number[], unit = ''): { value: number; label: string }[] =>
  values.map((value) => ({ value, label: `${value}${unit}` }))

export function NewTournament({ clubId }: { clubId: string }): ReactNode {
  const router = useRouter()
  const [terms, fields] = useTermsFields()
  const [plan, setPlan] = useState(() => ({
    name: t('{weekday} Cup', {
      weekday: new Date().toLocaleDateString(currentLocale(), { weekday: 'long' }),
    }),
    format: 'swiss' as Format,
    rounds: 4,
    minutes: 30,
    restSeconds: 20,
    berserk: false,
  }))
  const set = (changes: Partial<typeof plan>): void => setPlan({ ...plan, ...changes })
  const make = useSend(`clubs/${clubId}/tournaments`)
  const { name, format, rounds, minutes, restSeconds, berserk } = plan
  const mayBerserk = format === 'arena' && terms.config.turnClock === 'timed'
  const submit = (): void =>
    make.mutate(
      {
        ...terms,
        ...plan,
        berserk: berserk && mayBerserk,
        restSeconds: format === 'arena' ? undefined : restSeconds,
      },
      { onSuccess: ({ id }) => router.push(`/tournaments/${id}`) },
    )
  return (
    <Form action={t('Make the tournament')} sending={make} onSubmit={submit}>
      <TextField
        label={t('Name // of a club, a study or a tournament')}
        maxLength={CLUB_LIMITS.clubNameLength}
        value={name}
        onChange={({ target }) => set({ name: target.value })}
      />
      <div className={css({ '& label': { flexBasis: '40%' } })}>
        <Choices
          legend={t('Kind')}
          hint={worded(FORMAT_LOOKS[format].hint)}
          choices={FORMATS.map((value) => ({
            value,
            label: worded(FORMAT_LOOKS[value].label),
            emblem: <Picture name={FORMAT_LOOKS[value].picture} />,
          }))}
          value={format}
          onChange={(chosen) => set({ format: chosen })}
        />
      </div>
      {format === 'swiss' && (
        <Choices
          legend={t('Rounds')}
          choices={among([2, 3, 4, 5, 7, 9])}
          value={rounds}
          onChange={(chosen) => set({ rounds: chosen })}
        />
      )}
      {format === 'arena' ? (
        <Choices
          legend={t('Minutes')}
          choices={among([10, 20, 30, 45, 60, 90])}
          value={minutes}
          onChange={(chosen) => set({ minutes: chosen })}
        />
      ) : (
        <Choices
          legend={t('Rest between rounds')}
          choices={among([5, 20, 60, 180], ' s')}
          value={restSeconds}
          onChange={(chosen) => set({ restSeconds: chosen })}
        />
      )}
      {fields}
      {mayBerserk && (
        <Toggle
          label={t('Allow berserk')}
          hint={t('A player can halve their own clock, for one more point if they win.')}
          checked={berserk}
          onChange={(on) => set({ berserk: on })}
        />
      )}
    </Form>
  )
}
