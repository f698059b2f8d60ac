'use client'
import { useState, type ComponentProps, type FormEvent, type ReactNode } from 'react'
import { css } from '@styled/css'
import { usePlayers } from '@/components/data/queries'
import { PlayerDialog } from '@/components/players/PlayerDialog'
import { playerList, PlayerRow } from '@/components/players/PlayerRow'
import { menuItems } from '@/components/session/GameMenu'
import { useTable } from '@/components/session/table'
import { Button } from '@/components/ui/Button'
import { Confirm, Dialog } from '@/components/ui/Dialog'
import { note } from '@/components/ui/layout'
import { TextField } from '@/components/ui/TextField'
import { rich } from '@/components/ui/rich'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { RoomCommand } from '@/lib/arcade/room/commands'
import type { RoomPlayerView } from '@/lib/arcade/room/view'
import { t, wordList } from '@/lib/language/words'
import { useRoom } from './RoomTable'

interface Props {
  player: RoomPlayerView
  onClose(): void
}

type Step = 'swap' | 'rename' | 'edit' | 'take-over' | 'pass-host' | 'REMOVE' | 'BAN'

/** A button that asks something of the room, and closes the dialog if it is done. */
function Ask({
  command,
  onDone,
  ...button
}: Omit<ComponentProps<typeof Button>, 'command'> & { command: RoomCommand; onDone(): void }): ReactNode {
  const room = useRoom()
  return <Button {...button} onClick={async () => (await room.command(command)) && onDone()} />
}

interface PickProps {
  title: string
  hint?: string
  others: RoomPlayerView[]
  action: string
  command(other: RoomPlayerView): RoomCommand
  onClose(): void
}

export function PickOther({ title, hint, others, action, command, onClose }: PickProps): ReactNode {
  return (
    <Dialog title={title} onClose={onClose}>
      {hint && <p className={note}>{hint}</p>}
      <ul className={playerList}>
        {others.map((other) => (
          <PlayerRow key={other.id} looks={other} away={other.away} faded={other.place !== 'seat'}>
            <Ask command={command(other)} onDone={onClose} aria-label={`${action} ${other.name}`}>
              {action}
            </Ask>
          </PlayerRow>
        ))}
      </ul>
    </Dialog>
  )
}

function Rename({ player, onClose }: Props): ReactNode {
  const { command } = useRoom()
  const [name, setName] = useState(player.name)
  const submit = async (event: FormEvent): Promise<void> => {
    event.preventDefault()
    if (await command({ type: 'RENAME', playerId: player.id, name })) onClose()
  }
  return (
    <Dialog title={t('Rename {name}', { name: player.name })} onClose={onClose}>
      <form className={css({ display: 'flex', alignItems: 'end', gap: '2' })} onSubmit={submit}>
        <TextField
          label={t('Name in this room')}
          data-autofocus
          maxLength={LIMITS.nameLength * 4}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <Button type="submit" look="solid">
          {t('Rename')}
        </Button>
      </form>
    </Dialog>
  )
}

function SeatItems({ player, onClose, onStep }: Props & { onStep(step: Step): void }): ReactNode {
  const { room, memberId, isHost, mayArrange } = useRoom()
  const { game, lineup } = useTable()
  const { id: playerId, place } = player
  const isMine = player.memberId === memberId
  const ahead = lineup[lineup.findIndex((seat) => seat.playerId === playerId) - 1]
  return (
    <>
      {mayArrange && ahead && (
        <Ask icon="up" command={{ type: 'SWAP', playerId, withPlayerId: ahead.playerId }} onDone={onClose}>
          {t('Play before {name}', { name: ahead.name })}
        </Ask>
      )}
      {mayArrange && place !== 'seat' && lineup.length < game.manifest.maxPlayers && (
        <Ask picture="chair" command={{ type: 'GIVE_SEAT', playerId }} onDone={onClose}>
          {t('Give a seat')}
        </Ask>
      )}
      {mayArrange && room.players.length > 1 && (
        <Button icon="again" onClick={() => onStep('swap')}>
          {t('Swap places with…')}
        </Button>
      )}
      {(isMine || isHost) && !player.bot && place !== 'watch' && (
        <Ask picture="eyes" command={{ type: 'WATCH', playerId }} onDone={onClose}>
          {t('Just watch')}
        </Ask>
      )}
      {isMine && (
        <Button icon="edit" onClick={() => onStep('edit')}>
          {t('Change name or avatar')}
        </Button>
      )}
      {(isMine || player.bot) && (
        <Ask icon="close" command={{ type: 'REMOVE_PLAYER', playerId }} onDone={onClose}>
          {t('Take out of the room')}
        </Ask>
      )}
    </>
  )
}

function HostItems({ player, onClose, onStep }: Props & { onStep(step: Step): void }): ReactNode {
  const { room, memberId: hostId, myPlayers, command } = useRoom()
  const { id: playerId, memberId } = player
  const typed = room.desk?.typedNames[playerId]
  const lendable = myPlayers.find(({ place }) => place === 'seat')
  if (memberId === null) return null
  if (memberId === hostId)
    return (
      player.lentTo && (
        <Ask icon="undo" command={{ type: 'LEND', playerId, memberId: null }} onDone={onClose}>
          {t('Take the controls back')}
        </Ask>
      )
    )
  const sharesDevice = room.players.some((other) => other !== player && other.memberId === memberId)
  const turnOut = async (type: 'REMOVE' | 'BAN'): Promise<void> => {
    if (sharesDevice) onStep(type)
    else if (await command({ type, memberId })) onClose()
  }
  return (
    <>
      {lendable && (
        <Ask picture="joystick" command={{ type: 'LEND', playerId: lendable.id, memberId }} onDone={onClose}>
          {t('Hand them my controls')}
        </Ask>
      )}
      <Button icon="edit" onClick={() => onStep('rename')}>
        {t('Rename')}
      </Button>
      {typed?.why === 'filtered' && (
        <Ask icon="check" command={{ type: 'ALLOW_NAME', playerId }} onDone={onClose}>
          {t('Allow the name they typed')}
        </Ask>
      )}
      {typed?.why === 'renamed' && (
        <Ask icon="undo" command={{ type: 'RENAME', playerId, name: null }} onDone={onClose}>
          {t('Undo the renaming')}
        </Ask>
      )}
      <Button picture="mobile-phone" onClick={() => onStep('take-over')}>
        {t('Give them their old seat')}
      </Button>
      {room.desk?.isOwner && (
        <Button picture="crown" onClick={() => onStep('pass-host')}>
          {t('Make them the host')}
        </Button>
      )}
      {sharesDevice && (
        <Ask icon="close" command={{ type: 'REMOVE_PLAYER', playerId }} onDone={onClose}>
          {t('Take out only {name}', { name: player.name })}
        </Ask>
      )}
      <Button picture="door" onClick={() => turnOut('REMOVE')}>
        {t('Remove from the room')}
      </Button>
      <Button picture="no-entry" onClick={() => turnOut('BAN')}>
        {t('Ban')}
      </Button>
    </>
  )
}

/** All that this device may do with one player. */
export function PlayerActions({ player, onClose }: Props): ReactNode {
  const { room, isHost, command } = useRoom()
  const own = usePlayers().data?.find(({ id }) => id === (player.continuedAs ?? player.id))
  const [step, setStep] = useState<Step | null>(null)
  const { id: playerId, name, memberId } = player
  const others = room.players.filter((other) => other !== player)
  const typed = room.desk?.typedNames[playerId]

  if (step === 'rename') return <Rename player={player} onClose={onClose} />
  if (step === 'edit' && own) return <PlayerDialog player={own} onClose={onClose} />
  if (step === 'swap') {
    return (
      <PickOther
        title={t('Swap {name} with', { name })}
        action={t('Swap with')}
        others={others}
        command={({ id }) => ({ type: 'SWAP', playerId, withPlayerId: id })}
        onClose={onClose}
      />
    )
  }
  if (step === 'take-over' && memberId) {
    const theirs = others
      .filter((other) => !other.bot && other.memberId !== memberId)
      .sort((a, b) => Number(b.away) - Number(a.away))
    const hint = t(
      'For a child on a new device. They carry on in the seat you pick, with its name and score.',
    )
    return (
      <PickOther
        title={t("Which seat was {name}'s?", { name })}
        hint={hint}
        action={t('Continue as')}
        others={theirs}
        command={({ id }) => ({ type: 'HAND_OVER', playerId: id, memberId, inPlaceOf: playerId })}
        onClose={onClose}
      />
    )
  }
  if ((step === 'REMOVE' || step === 'BAN') && memberId) {
    const names = room.players.filter((other) => other.memberId === memberId).map((other) => other.name)

    return (
      <Confirm
        title={
          step === 'BAN'
            ? t('Ban {names}?', { names: wordList(names) })
            : t('Remove {names}?', { names: wordList(names) })
        }
        action={step === 'BAN' ? t('Ban them all') : t('Remove them all')}
        onClose={onClose}
        onConfirm={() => command({ type: step, memberId })}
      >
        {t('They share one device, so they go together.')}
      </Confirm>
    )
  }
  if (step === 'pass-host' && memberId) {
    return (
      <Confirm
        title={t('Make {name} the host?', { name })}
        action={t('Pass it on')}
        onClose={onClose}
        onConfirm={() => command({ type: 'PASS_HOST', memberId })}
      >
        {t('Their device will run this room, and only they can give it back.')}
      </Confirm>
    )
  }
  return (
    <Dialog title={name} onClose={onClose}>
      {typed && (
        <p className={note}>
          {rich('They typed “{name}”. Only you see that.', { name: <bdi>{typed.name}</bdi> })}
        </p>
      )}
      <div className={menuItems}>
        <SeatItems player={player} onClose={onClose} onStep={setStep} />
        {isHost && <HostItems player={player} onClose={onClose} onStep={setStep} />}
      </div>
    </Dialog>
  )
}
