import { useState, type ReactNode } from 'react'
import { Avatar, Button, centred, Confirm, css, cx, IconButton, input, ReadAloudButton, t } from 'abacade/sdk'
import { HINT_STEPS, hintsLeft } from '../hints'
import { countVotes } from '../prompts'
import { useWorld } from '../Provider'
import { ASSISTANCE } from '../settings'
import type { PromptView } from '../types'
import { MOST_TYPED } from '../Validator'

const row = css({
  gridArea: 'tools',
  flexWrap: 'wrap',
  gap: '1.5',
  '@container (max-width: 400px) or (max-height: 400px)': { gap: '1', '& > button': { gap: '1', px: '1' } },
  '&:empty': { display: 'none' },
})

function HintTool({ prompt, playerId }: { prompt: PromptView; playerId: string }): ReactNode {
  const { view, config, mayGuess, askForHint, typeName } = useWorld()
  const { automatic, allowance } = ASSISTANCE[config.assistanceLevel]
  const left = hintsLeft(view.tallies, config, playerId)
  if (allowance === 0) return null
  if (automatic === 'once-typed' && prompt.hints.length === 0) {
    return (
      <input
        key={prompt.number}
        dir="auto"
        aria-label={t('Type the first three letters of the name, for a hint')}
        placeholder={t('Type 3 letters')}
        autoComplete="off"
        maxLength={MOST_TYPED}
        disabled={!mayGuess}
        className={cx(input(), css({ w: '36', minH: '11', fontSize: 'md' }))}
        onChange={({ target }) => typeName(target.value)}
      />
    )
  }
  return (
    <Button
      size="small"
      picture="light-bulb"
      disabled={!mayGuess || left <= 0 || prompt.hints.length === HINT_STEPS}
      onClick={askForHint}
    >
      {left < Infinity ? t('Hint ({left})', { left }) : t('Hint')}
    </Button>
  )
}

function GiveUpTool({ prompt }: { prompt: PromptView }): ReactNode {
  const { seats, mayGuess, hasVoted, toggleVote } = useWorld()
  const { cast, needed } = countVotes(prompt.votes, seats)
  return (
    <Button
      size="small"
      icon="flag"
      look={mayGuess && hasVoted ? 'solid' : 'soft'}
      aria-pressed={needed > 1 ? hasVoted : undefined}
      disabled={!mayGuess}
      onClick={toggleVote}
    >
      {mayGuess && cast > 0 ? t('Show me ({cast} of {needed})', { cast, needed }) : t('Show me')}
    </Button>
  )
}

export function Tools(): ReactNode {
  const { view, mySeats, isHost, inTurns, playerId, guessAs, skipStudy, endGame } = useWorld()
  const { prompt } = view
  const [isEnding, setEnding] = useState(false)
  const sharers = !inTurns && mySeats.length > 1 ? mySeats : []
  return (
    <div className={cx(centred(), row)}>
      {sharers.map((seat) => (
        <Button
          key={seat.playerId}
          size="icon"
          data-tint={seat.color}
          look={seat.playerId === playerId ? 'solid' : 'soft'}
          aria-label={t('Guess as {name}', { name: seat.name })}
          aria-pressed={seat.playerId === playerId}
          onClick={() => guessAs(seat.playerId)}
        >
          <Avatar looks={seat} size={34} />
        </Button>
      ))}
      {prompt && playerId && <HintTool prompt={prompt} playerId={playerId} />}
      {prompt && playerId && <GiveUpTool prompt={prompt} />}
      {isHost && view.stage === 'study' && (
        <Button look="solid" size="small" icon="play" onClick={skipStudy}>
          {t('Start finding')}
        </Button>
      )}
      {playerId && <ReadAloudButton />}
      {isHost && (
        <IconButton
          look="soft"
          picture="chequered-flag"
          label={t('End game')}
          onClick={() => setEnding(true)}
        />
      )}
      {isEnding && (
        <Confirm
          title={t('End the game now?')}
          action={t('End it')}
          onClose={() => setEnding(false)}
          onConfirm={endGame}
        >
          {t('Everybody keeps the points that they have.')}
        </Confirm>
      )}
    </div>
  )
}
