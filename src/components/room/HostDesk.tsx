'use client'
import { useState, type FormEvent, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { cluster, heading, stack } from '@/components/ui/layout'
import { TextField } from '@/components/ui/TextField'
import { Toggle } from '@/components/ui/Toggle'
import { rich } from '@/components/ui/rich'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { namesOf, type Outsider, type RoomOptions } from '@/lib/arcade/room/view'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { useRoom } from './RoomTable'

const OPTIONS: { name: keyof RoomOptions; label: string; hint: string }[] = [
  {
    name: 'locked',
    label: phrase('Lock the room'),
    hint: phrase('Nobody new gets in. Those who are in can always come back.'),
  },
  {
    name: 'approval',
    label: phrase('Ask me first'),
    hint: phrase('Newcomers wait at the door until you let them in.'),
  },
  {
    name: 'generatedNames',
    label: phrase('Generated names only'),
    hint: phrase('Everybody gets a name such as Brave Comet.'),
  },
  {
    name: 'reactions',
    label: phrase('Reactions'),
    hint: phrase('Claps, hearts and raised hands. There is never any chat.'),
  },
  {
    name: 'autoSeat',
    label: phrase('Fill seats from the line'),
    hint: phrase('Off, you hand out the seats yourself.'),
  },
]

const STANDING: Record<Outsider['status'], string> = {
  waiting: phrase('{name} is at the door'),
  removed: phrase('{name} was removed'),
  banned: phrase('{name} is banned'),
}

const line = css({
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: '2',
  p: '2',
  ps: '3',
  bg: 'sunken',
  borderRadius: 'control',
})
const who = css({ flex: '1', minW: '32', overflowWrap: 'anywhere' })

/** Those who are waiting, removed or banned, and watchers without a name. */
export function AtTheDoor(): ReactNode {
  const {
    room: { desk },
    command,
  } = useRoom()
  if (!desk || desk.outsiders.length + desk.guests.length === 0) return null
  const waiting = desk.outsiders.filter(({ status }) => status === 'waiting')
  const admit = ({ memberId }: Outsider): void => void command({ type: 'ADMIT', memberId })
  return (
    <section className={stack}>
      <div className={`${cluster} ${css({ justifyContent: 'space-between' })}`}>
        <h2 className={heading}>{t('At the door')}</h2>
        {waiting.length > 1 && (
          <Button look="solid" onClick={() => waiting.forEach(admit)}>
            {t('Let all {count} in', { count: waiting.length })}
          </Button>
        )}
      </div>
      <ul className={stack}>
        {desk.outsiders.map((outsider) => (
          <li key={outsider.memberId} className={line}>
            <span className={who}>
              {rich(STANDING[outsider.status], {
                name: (
                  <b>
                    <bdi>{namesOf(outsider)}</bdi>
                  </b>
                ),
              })}
            </span>
            {outsider.status === 'waiting' && (
              <Button size="small" onClick={() => command({ type: 'REMOVE', memberId: outsider.memberId })}>
                {t('Turn away')}
              </Button>
            )}
            <Button
              size="small"
              look={outsider.status === 'waiting' ? 'solid' : 'soft'}
              onClick={() => admit(outsider)}
            >
              {outsider.status === 'waiting' ? t('Let in') : t('Let back in')}
            </Button>
          </li>
        ))}
        {desk.guests.map((memberId) => (
          <li key={memberId} className={line}>
            <span className={who}>{t('A watcher with no name is in')}</span>
            <Button size="small" onClick={() => command({ type: 'REMOVE', memberId })}>
              {t('Remove')}
            </Button>
          </li>
        ))}
      </ul>
    </section>
  )
}

function Password(): ReactNode {
  const { room, command } = useRoom()
  const [typed, setTyped] = useState('')
  const submit = async (event: FormEvent): Promise<void> => {
    event.preventDefault()
    if (await command({ type: 'SET_PASSWORD', password: typed })) setTyped('')
  }
  if (room.hasPassword) {
    return (
      <Toggle
        label={t('Password')}
        hint={t('Newcomers have to type it.')}
        checked
        onChange={() => command({ type: 'SET_PASSWORD', password: null })}
      />
    )
  }
  return (
    <form className={css({ display: 'flex', alignItems: 'end', gap: '2' })} onSubmit={submit}>
      <TextField
        label={t('Password')}
        placeholder={t('None')}
        maxLength={LIMITS.roomPasswordLength}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <Button type="submit" className={css({ minH: '12' })}>
        {t('Set')}
      </Button>
    </form>
  )
}

export function RoomRules(): ReactNode {
  const { room, command } = useRoom()
  return (
    <section className={stack}>
      <h2 className={heading}>{t('Room rules')}</h2>
      {OPTIONS.map(({ name, label, hint }) => (
        <Toggle
          key={name}
          label={worded(label)}
          hint={worded(hint)}
          checked={room.options[name]}
          onChange={(on) => command({ type: 'SET_OPTIONS', options: { [name]: on } })}
        />
      ))}
      <Password />
    </section>
  )
}
