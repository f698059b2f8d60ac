'use client'
import { useState, type ReactNode } from 'react'
import { Button } from '@/components/ui/Button'
import { TextField } from '@/components/ui/TextField'
import { Toast } from '@/components/ui/Toast'
import { rich } from '@/components/ui/rich'
import { CLUB_LIMITS } from '@/lib/clubs/limits'
import type { LeaderAct } from '@/lib/clubs/requests'
import { t } from '@/lib/language/words'
import { DialogButton } from './DialogButton'
import { Form } from './Form'
import { useLeaderAct } from './queries'

/** One of a leader's acts, at one press. */
export function ActButton({
  clubId,
  act,
  isMain,
  children,
}: {
  clubId: string
  act: LeaderAct
  isMain?: boolean
  children: string
}): ReactNode {
  const send = useLeaderAct(clubId)
  return (
    <>
      <Button size="small" look={isMain ? 'solid' : 'soft'} onClick={() => send.mutate(act)}>
        {children}
      </Button>
      {send.error && <Toast reason={send.error} onDone={send.reset} />}
    </>
  )
}

interface AskingProps {
  clubId: string
  label: string
  /** What it asks to have typed. Without one it only asks to be sure. */
  field?: string
  act(typed: string): LeaderAct
  /** What will happen. */
  children: ReactNode
}

function Asking({
  clubId,
  label,
  field,
  act,
  children,
  onDone,
}: AskingProps & { onDone(): void }): ReactNode {
  const [typed, setTyped] = useState('')
  const send = useLeaderAct(clubId)
  return (
    <Form action={label} sending={send} onSubmit={() => send.mutate(act(typed), { onSuccess: onDone })}>
      <p>{children}</p>
      {field && (
        <TextField
          label={field}
          data-autofocus
          maxLength={CLUB_LIMITS.reasonLength}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
      )}
    </Form>
  )
}

/** One that first says what it will do, and may ask why. */
export function AskingActButton(props: AskingProps): ReactNode {
  return (
    <DialogButton size="small" label={props.label}>
      {(close) => <Asking {...props} onDone={close} />}
    </DialogButton>
  )
}

export function Sanctions({
  clubId,
  playerId,
  name,
}: {
  clubId: string
  playerId: string
  name: string
}): ReactNode {
  const who = <bdi>{name}</bdi>
  return (
    <>
      <AskingActButton
        clubId={clubId}
        label={t('Mute')}
        field={t('Reason')}
        act={(reason) => ({ type: 'MUTE', playerId, reason, hours: 24 })}
      >
        {rich('For a day, {who} can play but not talk, and is shown your reason.', { who })}
      </AskingActButton>
      <AskingActButton
        clubId={clubId}
        label={t('Remove')}
        field={t('Reason')}
        act={(reason) => ({ type: 'REMOVE', playerId, reason })}
      >
        {rich('{who} leaves the club and loses any game in play. They can ask to come back.', { who })}
      </AskingActButton>
      <AskingActButton
        clubId={clubId}
        label={t('Ban')}
        field={t('Reason')}
        act={(reason) => ({ type: 'BAN', playerId, reason })}
      >
        {rich(
          '{who} leaves the club and loses any game in play. They cannot come back until a leader allows it.',
          { who },
        )}
      </AskingActButton>
    </>
  )
}
