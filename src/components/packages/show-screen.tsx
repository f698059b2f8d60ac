'use client'
import '@/lib/array-methods'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { Fragment, useCallback, useEffect, useRef, useState, type ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import { css } from '@styled/css'
import { defineGame, type Game, type GameDefinition } from '@/components/session/define-game'
import { TableContext, useLive, type Table } from '@/components/session/table'
import { useNarrator } from '@/components/session/use-narrator'
import { lessMotion } from '@/components/site/theme'
import { guardPresses } from '@/components/ui/press-guard'
import { soundOn } from '@/components/ui/sound'
import { readsAloud } from '@/components/ui/speech'
import { hurryTaps } from '@/components/ui/touches'
import type { Refusal } from '@/lib/arcade/protocol/refusal'
import { host } from '@/lib/language/current'
import { directionOf } from '@/lib/language/direction'
import { createTranslator } from '@/lib/language/translator'
import { FrameConnection } from './frame-connection'
import type { Greeting, ToFrame } from './frame-messages'

const stage = css({
  position: 'relative',
  display: 'flex',
  flexDirection: 'column',
  h: '100dvh',
  containerType: 'size',
})

function Screen({ game, connection }: { game: Game; connection: FrameConnection }): ReactNode {
  const scene = useLive(connection, 'scene')
  const { mode, isHost, look, isSoundOn, session } = scene
  const main = useRef<HTMLDivElement>(null)
  const [lastError, showError] = useState<Refusal | null>(null)
  const clearError = useCallback(() => showError(null), [])
  const send = useCallback<Table['send']>(
    async (move) => {
      const answer = await connection.send(move)
      showError(answer.ok || answer.code === 'ignored' ? null : answer)
      return answer
    },
    [connection],
  )
  useEffect(() => void Object.assign(document.documentElement.dataset, look), [look])
  useEffect(() => soundOn.overrule(isSoundOn), [isSoundOn])
  useEffect(() => lessMotion.overrule(look.motion === 'less'), [look.motion])
  useEffect(() => readsAloud.overrule(scene.readsAloud), [scene.readsAloud])
  useEffect(() => guardPresses(), [])
  useNarrator(main)
  const { GameComponent, Provider = Fragment, manifest } = game
  const table = { game, connection, mode, isHost, send, lastError, showError, clearError }
  return (
    <TableContext value={{ ...table, room: null, maySteer: false, lineup: session.seats, exit: clearError }}>
      <div ref={main} data-tint={manifest.color}>
        {session.state !== null && (
          <Provider key={session.round}>
            <div ref={hurryTaps} data-stage className={stage}>
              <GameComponent />
            </div>
          </Provider>
        )}
      </div>
    </TableContext>
  )
}

/** Starts a packed screen inside its frame. `abacade game pack` writes the call. */
export function showScreen(parts: Pick<GameDefinition, 'validator' | 'GameComponent' | 'Provider'>): void {
  function begin(port: MessagePort, first: ToFrame): void {
    if (first.kind !== 'scene') return
    const connection = new FrameConnection(port, first.scene)
    const game = defineGame({ ...parts, manifest: first.scene.manifest })
    const onUncaughtError = (error: unknown): void => {
      console.error(error)
      connection.tell({ kind: 'crashed' })
    }
    createRoot(document.getElementById('screen') ?? document.body, { onUncaughtError }).render(
      <QueryClientProvider client={new QueryClient()}>
        <Screen game={game} connection={connection} />
      </QueryClientProvider>,
    )
  }
  addEventListener('message', ({ source, ports: [port], data: greeting }: MessageEvent<Greeting>) => {
    if (source !== parent || !port) return
    const { catalogue, language } = greeting
    if (catalogue) host.abacadeTranslator = createTranslator(catalogue)
    Object.assign(document.documentElement, { lang: language, dir: directionOf(language) })
    port.onmessage = ({ data }) => begin(port, data)
  })
}
