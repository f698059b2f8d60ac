import { useState, type ReactNode } from 'react'
import {
  Avatar,
  Button,
  Confirm,
  css,
  cx,
  IconButton,
  input,
  ReadAloudButton,
  seatOf,
  useArcadeSession,
} from 'abacade/sdk'
import { HINT_STEPS, hintsLeft, startsName } from '../hints'
import { countVotes } from '../prompts'
import { regionOf } from '../regions'
import { ASSISTANCE } from '../settings'
import type { PromptView } from '../types'
import { MOST_TYPED, validator } from '../Validator'

const row = css({
  gridArea: 'tools',
  display: 'flex',
  flexWrap: 'wrap',
  justifyContent: 'center',
  alignItems: 'center',
  gap: '1.5',
  '@container (max-width: 400px) or (max-height: 400px)': { gap: '1', '& > button': { gap: '1', px: '1' } },
  '&:empty': { display: 'none' },
})

interface ToolProps {
  prompt: PromptView
  playerId: string
}

function HintTool({ prompt, playerId }: ToolProps): ReactNode {
  const { state, config, mover, sendMove } = useArcadeSession(validator)
  const { automatic, allowance } = ASSISTANCE[config.assistanceLevel]
  const left = hintsLeft(state.tallies, config, playerId)
  const data = { prompt: prompt.number }
  if (allowance === 0) return null
  if (automatic === 'once-typed' && prompt.hints.length === 0) {
    return (
      <input
        key={prompt.number}
        aria-label="Type the first three letters of the name, for a hint"
        placeholder="Type 3 letters"
        autoComplete="off"
        maxLength={MOST_TYPED}
        disabled={!mover}
        className={cx(input(), css({ w: '36', minH: '11', fontSize: 'md' }))}
        onChange={({ target: { value: letters } }) => {
          if (startsName(letters, regionOf(config, prompt.region).name))
            void sendMove({ type: 'TYPE_NAME', playerId, data: { ...data, letters } })
        }}
      />
    )
  }
  return (
    <Button
      size="small"
      picture="light-bulb"
      disabled={!mover || left <= 0 || prompt.hints.length === HINT_STEPS}
      onClick={() => sendMove({ type: 'HINT', playerId, data })}
    >
      Hint{left < Infinity && ` (${left})`}
    </Button>
  )
}

function GiveUpTool({ prompt, playerId }: ToolProps): ReactNode {
  const { seats, mySeats, mover, sendMove } = useArcadeSession(validator)
  const { cast, needed } = countVotes(prompt.votes, seats)
  const hasVoted = prompt.votes.some((voter) => seatOf(mySeats, voter))
  const type = hasVoted ? 'WITHDRAW_VOTE' : 'GIVE_UP'
  return (
    <Button
      size="small"
      icon="flag"
      look={mover && hasVoted ? 'solid' : 'soft'}
      aria-pressed={needed > 1 ? hasVoted : undefined}
      disabled={!mover}
      onClick={() => sendMove({ type, playerId, data: { prompt: prompt.number } })}
    >
      Show me{mover && cast > 0 && ` (${cast} of ${needed})`}
    </Button>
  )
}

export function Tools({
  playerId,
  onPlayer,
}: {
  playerId?: string
  onPlayer(playerId: string): void
}): ReactNode {
  const { state, config, mySeats, isHost, sendMove } = useArcadeSession(validator)
  const { prompt } = state
  const [isEnding, setEnding] = useState(false)
  const sharers = config.gameMode !== 'turn-based' && mySeats.length > 1 ? mySeats : []
  return (
    <div className={row}>
      {sharers.map((seat) => (
        <Button
          key={seat.playerId}
          size="icon"
          data-tint={seat.color}
          look={seat.playerId === playerId ? 'solid' : 'soft'}
          aria-label={`Guess as ${seat.name}`}
          aria-pressed={seat.playerId === playerId}
          onClick={() => onPlayer(seat.playerId)}
        >
          <Avatar looks={seat} size={34} />
        </Button>
      ))}
      {prompt && playerId && <HintTool prompt={prompt} playerId={playerId} />}
      {prompt && playerId && <GiveUpTool prompt={prompt} playerId={playerId} />}
      {isHost && state.stage === 'study' && (
        <Button
          look="solid"
          size="small"
          icon="play"
          onClick={() => sendMove({ type: 'SKIP_STUDY', data: {} })}
        >
          Start finding
        </Button>
      )}
      {playerId && <ReadAloudButton />}
      {isHost && (
        <IconButton look="soft" picture="chequered-flag" label="End game" onClick={() => setEnding(true)} />
      )}
      {isEnding && (
        <Confirm
          title="End the game now?"
          action="End it"
          onClose={() => setEnding(false)}
          onConfirm={() => sendMove({ type: 'END_GAME', data: {} })}
        >
          Everybody keeps the points that they have.
        </Confirm>
      )}
    </div>
  )
}
