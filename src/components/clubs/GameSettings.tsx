'use client'
import { useLayoutEffect, useState, type ReactNode } from 'react'
import type { Game } from '@/components/session/define-game'
import { SettingsForm } from '@/components/session/SettingsForm'
import { TableProvider } from '@/components/session/TableProvider'
import { useActions } from '@/components/session/use-actions'
import { WithGame } from '@/components/session/WithGame'
import type { Move } from '@/lib/arcade/engine/moves'
import { createSession } from '@/lib/arcade/engine/session'
import { faceOf, SPECTATOR, type SessionView } from '@/lib/arcade/engine/view'
import type { Seat } from '@/lib/arcade/game/seat'
import { parse } from '@/lib/arcade/protocol/parse'
import type { Answer } from '@/lib/arcade/runner/runner'
import { StillConnection } from '@/lib/clubs/still-connection'
import type { Settings } from '@/lib/clubs/terms'

interface GameSettingsProps {
  config: Settings
  onChange(config: Settings): void
}

/** Two rivals who are nobody yet, so that the form offers what rivals can choose and asks nothing of either. */
const RIVALS = ['first', 'second'].map((playerId): Seat => ({
  playerId,
  name: '',
  avatar: 'robot',
  color: 'teal',
  owner: null,
  bot: 'easy',
  status: 'here',
  standIn: false,
}))

const viewOf = (game: Game, config: Settings): SessionView => ({
  ...faceOf(game, createSession(game.validator), SPECTATOR),
  ...{ config, id: 'draft', game: game.manifest.name, revision: 0, time: 0 },
})

function Draft({ game, config, onChange }: GameSettingsProps & { game: Game }): ReactNode {
  const { validator, SetupLead, SetupPhase } = game
  const { send } = useActions({
    async send({ data }: Move): Promise<Answer> {
      const changes = validator.adjustSettings?.(Object(data)) ?? Object(data)
      const parsed = parse(validator.config, { ...config, ...changes }, 'bad-settings')
      if (parsed.ok) onChange({ ...parsed.value })
      return parsed.ok ? { ok: true, revision: 0 } : parsed
    },
  })
  const [connection] = useState(() => new StillConnection(viewOf(game, config), send))
  useLayoutEffect(() => connection.show(viewOf(game, config)), [connection, game, config])
  return (
    <TableProvider
      {...{ game, connection }}
      mode="room"
      room={null}
      isHost
      maySteer
      lineup={RIVALS}
      exit={() => {}}
    >
      {SetupLead && <SetupLead />}
      <SettingsForm />
      {SetupPhase && <SetupPhase />}
    </TableProvider>
  )
}

/** A game's own setup screen, for a game that has no room yet. */
export function GameSettings({ name, ...rest }: GameSettingsProps & { name: string }): ReactNode {
  return <WithGame name={name}>{(game) => <Draft key={name} game={game} {...rest} />}</WithGame>
}
