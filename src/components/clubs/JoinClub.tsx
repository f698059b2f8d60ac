'use client'
import { useRouter } from 'next/navigation'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { useAddPlayer, useMe, usePlayers } from '@/components/data/queries'
import { useIsPupil } from '@/components/pupil/device-user'
import { Avatar } from '@/components/ui/Avatar'
import { Choices } from '@/components/ui/Choices'
import { TextField } from '@/components/ui/TextField'
import { t } from '@/lib/language/words'
import { AVATARS, COLORS } from '@/lib/players/looks'
import { useChooseActing } from './acting'
import { Form } from './Form'
import { Section } from './pieces'
import { useSend } from './queries'

const NEW = 'new'

/** So that thirty new members do not all look alike. */
function looksFor(name: string): { avatar?: (typeof AVATARS)[number]; color?: (typeof COLORS)[number] } {
  const number = [...name].reduce((sum, letter) => (sum * 31 + (letter.codePointAt(0) ?? 0)) % 10_007, 0)
  return { avatar: AVATARS[number % AVATARS.length], color: COLORS[number % COLORS.length] }
}

export function JoinClub({ code: given }: { code?: string }): ReactNode {
  const router = useRouter()
  const players = usePlayers().data ?? []
  const me = useMe()
  const isPupil = useIsPupil()
  const [code, setCode] = useState(given ?? '')
  const [picked, setPicked] = useState<string>()
  const [name, setName] = useState('')
  const chosen = picked ?? players[0]?.id ?? NEW
  const [add, choose] = [useAddPlayer(), useChooseActing()]
  const join = useSend<object, { id: string; status: string }>('clubs/join')

  const joinAs = (playerId: string): void => {
    // A wrong code must not make the player twice.
    setPicked(playerId)
    join.mutate(
      { code, playerId },
      {
        onSuccess({ id, status }) {
          choose(playerId)
          // Notices are fetched only for somebody who is known to be in a club.
          void me.refetch()
          router.push(status === 'in' ? `/clubs/${id}` : '/clubs')
        },
      },
    )
  }
  const submit = (): void =>
    chosen === NEW
      ? add.mutate({ name, ...looksFor(name) }, { onSuccess: ({ id }) => joinAs(id) })
      : joinAs(chosen)
  return (
    <Section picture="admission-tickets" title={t('Join a club')}>
      <Form
        action={t('Join the club')}
        sending={{ isPending: add.isPending || join.isPending, error: add.error ?? join.error }}
        onSubmit={submit}
      >
        <TextField
          label={t('The club’s code')}
          placeholder={t('CLUB-FROG-MOON-427')}
          maxLength={64}
          autoCorrect="off"
          spellCheck={false}
          className={css({ textTransform: 'uppercase' })}
          value={code}
          onChange={({ target }) => setCode(target.value)}
        />
        {players.length > 0 && !isPupil && (
          <Choices
            legend={t('Who is joining?')}
            choices={[
              ...players.map((player) => ({
                value: player.id,
                label: player.name,
                emblem: <Avatar looks={player} size={32} />,
              })),
              { value: NEW, label: t('Somebody new') },
            ]}
            value={chosen}
            onChange={setPicked}
          />
        )}
        {chosen === NEW && (
          <TextField
            label={t('Your first name')}
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
        )}
      </Form>
    </Section>
  )
}
