import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { useState } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { expect, test } from 'vitest'
import { defineProvider, useActions, useArcadeSession } from 'abacade/sdk'
import { Simulation } from 'abacade/sdk/testing'
import { game as template } from '@/arcade-games/_template'
import * as templateRules from '@/arcade-games/_template/Validator'
import { validators } from '@/arcade-games/validators'
import { game as vocabulary } from '@/arcade-games/vocabulary'
import type { Connection } from '@/lib/arcade/client/connection'
import type { GameRules } from '@/lib/arcade/game/manifest'
import { faceOf, SPECTATOR } from '@/lib/arcade/engine/view'
import type { Game } from './define-game'
import { SessionScreen } from './SessionScreen'
import { TableProvider } from './TableProvider'

/** What an onlooker is shown of a game that has just begun. */
function screenOf(game: Game, rules: GameRules) {
  const session = new Simulation(rules, { players: ['Ana'] }).history.at(-1)!
  const connection = {
    session: faceOf(rules, session, SPECTATOR),
    pending: [],
    subscribe: () => () => {},
    // After the countdown that opens a game of rounds.
    now: () => 10_000,
  } as unknown as Connection
  const table = { game, connection, room: null, isHost: false, maySteer: false, lineup: [], exit() {} }
  return renderToStaticMarkup(
    <QueryClientProvider client={new QueryClient()}>
      <TableProvider {...table} mode="projector">
        <SessionScreen />
      </TableProvider>
    </QueryClientProvider>,
  )
}

test('a game without a Provider is shown, and reads its session itself', () => {
  const GameComponent = () => `${useArcadeSession(templateRules.validator).state.boxes.length} boxes`
  expect(screenOf({ ...template, Provider: undefined, GameComponent }, templateRules)).toContain('16 boxes')
})

test('the screens for rounds of questions are the same without a Provider', () => {
  const screen = screenOf(vocabulary, validators.vocabulary)
  expect(screen).toContain('aria-label="Answers"')
  expect(screenOf({ ...vocabulary, Provider: undefined }, validators.vocabulary)).toBe(screen)
})

test("the scaffold's Provider gives its board the boxes", () => {
  expect(screenOf(template, templateRules).match(/aria-label="Box \d+: closed"/g)).toHaveLength(16)
})

test('a Provider inside itself works its value out once, and a screen outside it says what is missing', () => {
  let runs = 0
  const { Provider, useGame } = defineProvider(() => ({ run: ++runs }))
  const Screen = () => useGame().run
  const nested = (
    <Provider>
      <Provider>
        <Screen />
      </Provider>
    </Provider>
  )
  expect(renderToStaticMarkup(nested)).toBe('1')
  expect(() => renderToStaticMarkup(<Screen />)).toThrow(/outside its game's Provider/)
})

test('an action is the same function on every render, and passes on its arguments and its answer', () => {
  const seen: ((number: number) => number)[] = []
  function Screen() {
    const [renders, setRenders] = useState(1)
    seen.push(useActions({ double: (number: number) => 2 * number }).double)
    if (renders < 3) setRenders(renders + 1)
    return null
  }
  renderToStaticMarkup(<Screen />)
  expect([seen.length, new Set(seen).size, seen[0]!(21)]).toEqual([3, 1, 42])
})
