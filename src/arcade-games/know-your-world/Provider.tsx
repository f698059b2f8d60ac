import { useState } from 'react'
import { defineProvider, seatOf, t, useActions, useArcadeSession } from 'abacade/sdk'
import { placeName } from './components/place-name'
import { LETTERS_TO_TYPE, lettersOf, startsName } from './hints'
import { lockedUntil } from './prompts'
import { poolOf, regionOf } from './regions'
import type { PromptView } from './types'
import { validator } from './Validator'

function useValue() {
  const { state: view, config, seats, mySeats, mover, isHost, now, sendMove } = useArcadeSession(validator)
  const { stage, prompt } = view
  const [chosenId, guessAs] = useState<string | null>(null)
  const [objection, setObjection] = useState<{ text: string; about: PromptView } | null>(null)
  const inTurns = config.gameMode === 'turn-based'
  const playerId = (seatOf(mySeats, inTurns ? view.current : chosenId) ?? mySeats[0])?.playerId
  const lockedOutUntil = prompt && playerId ? lockedUntil(prompt.misses, config, playerId) : 0
  const hasVoted = prompt?.votes.some((voter) => seatOf(mySeats, voter)) ?? false

  /** Why choosing this would be no guess. */
  function objectionTo(id: string | undefined): string | undefined {
    if (!playerId) return t('You are watching this game.')
    if (!mover)
      return inTurns
        ? t('It is {name}’s turn.', { name: seatOf(seats, view.current)?.name })
        : t('The game is paused.')
    if (!id) return t('That is water.')
    if (!poolOf(config).some((region) => region.id === id)) return t('Grey places are not in this game.')
    if (view.found[id] || view.missed.includes(id))
      return t('{name} is done already.', { name: placeName(config, id) })
  }

  const actions = useActions({
    guessAs,
    /** Undefined is the sea. */
    choose(region: string | undefined) {
      if (stage !== 'asking' || !prompt || now() < lockedOutUntil) return
      const text = objectionTo(region)
      setObjection(text ? { text, about: prompt } : null)
      if (!text && region) void sendMove({ type: 'GUESS', playerId, data: { prompt: prompt.number, region } })
    },
    askForHint: () =>
      mover && prompt && sendMove({ type: 'HINT', playerId, data: { prompt: prompt.number } }),
    typeName(typed: string) {
      if (!prompt) return
      const { name } = regionOf(config, prompt.region)
      // The rules know the English name alone.
      if (startsName(typed, placeName(config, prompt.region)) || startsName(typed, name)) {
        const letters = lettersOf(name).slice(0, LETTERS_TO_TYPE)
        void sendMove({ type: 'TYPE_NAME', playerId, data: { prompt: prompt.number, letters } })
      }
    },
    toggleVote: () =>
      prompt &&
      sendMove({ type: hasVoted ? 'WITHDRAW_VOTE' : 'GIVE_UP', playerId, data: { prompt: prompt.number } }),
    skipStudy: () => sendMove({ type: 'SKIP_STUDY', data: {} }),
    endGame: () => sendMove({ type: 'END_GAME', data: {} }),
  })
  return {
    view,
    config,
    seats,
    mySeats,
    isHost,
    inTurns,
    /** Whom this device is guessing for. */
    playerId,
    mayGuess: mover !== undefined,
    lockedOutUntil,
    /** To give up this prompt. */
    hasVoted,
    /** A remark for this screen alone. It lasts until anything about the prompt changes. */
    objection: stage === 'asking' && objection?.about === prompt ? objection.text : null,
    ...actions,
  }
}

export const { Provider, useGame: useWorld } = defineProvider(useValue)
