'use client'
import { useEffect, useEffectEvent, useState, type ReactNode, type SyntheticEvent } from 'react'
import { css } from '@styled/css'
import { useTable, useViewerId } from '@/components/session/table'
import { largerText, lessMotion, theme } from '@/components/site/theme'
import { soundOn } from '@/components/ui/sound'
import { readsAloud } from '@/components/ui/speech'
import { UNKNOWN_MOVE } from '@/lib/arcade/game/validator'
import { checkSize } from '@/lib/arcade/protocol/limits'
import { worded } from '@/lib/language/words'
import { fileAddress, FRAME_FILE } from '@/lib/packages/release'
import { toldOwner, toldSeats } from '@/lib/packages/told-seats'
import type { Greeting, Scene, ToFrame } from './frame-messages'
import type { WordedRelease } from './queries'

const frame = css({ flex: '1', w: 'full', minH: '0', border: 'none' })

const textOr = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined)

/** A package's own screen. It has no origin, so no cookie and no storage, and all that it can do is send its game's moves. */
export function Frame({ release }: { release: WordedRelease }): ReactNode {
  const { connection, game, mode, isHost, send } = useTable()
  const viewerId = useViewerId()
  const [port, setPort] = useState<MessagePort | 'broken' | null>(null)

  const sceneNow = useEffectEvent((): Scene => {
    const { session, pending } = connection
    const { theme: shade, text, motion } = document.documentElement.dataset
    return {
      ...{ manifest: game.manifest, mode, isHost },
      session: { ...session, id: '', seats: toldSeats(session.seats), time: connection.now() },
      pending: pending.map(({ type, playerId, data }) => ({ type, playerId, data })),
      viewerId: toldOwner(session.seats, viewerId ?? ''),
      look: { theme: shade, text, motion },
      isSoundOn: soundOn.get(),
      readsAloud: readsAloud.get(),
    }
  })
  const answerTo = useEffectEvent((move: unknown) => {
    const { type, playerId, data, step } = Object(move)
    if (typeof type !== 'string' || !Object.hasOwn(release.description.moves, type)) return UNKNOWN_MOVE
    const checked = {
      type,
      playerId: textOr(playerId),
      data,
      step: Number.isInteger(step) ? step : undefined,
    }
    return checkSize(checked) ?? send(JSON.parse(JSON.stringify(checked)))
  })

  useEffect(() => {
    if (!(port instanceof MessagePort)) return
    const tell = (message: ToFrame): void => port.postMessage(message)
    const show = (): void => tell({ kind: 'scene', scene: sceneNow() })
    const hear = async ({ data: heard }: MessageEvent): Promise<void> => {
      const { kind, id, move, playerId, data } = Object(heard)
      if (kind === 'crashed') setPort('broken')
      if (kind === 'move') tell({ kind: 'answer', id, answer: await answerTo(move) })
      if (kind === 'presence' && !checkSize(data))
        connection.signal({ kind, playerId: textOr(playerId) ?? '', data })
    }
    port.addEventListener('message', hear)
    port.start()
    show()
    const stops = [
      ...[connection, theme, largerText, lessMotion, soundOn, readsAloud].map(({ subscribe }) =>
        subscribe(show),
      ),
      connection.onSignal((signal) => signal.kind === 'presence' && tell({ kind: 'signal', signal })),
      () => port.removeEventListener('message', hear),
    ]
    return () => stops.forEach((stop) => stop())
  }, [port, connection, isHost])

  function connect({ currentTarget }: SyntheticEvent<HTMLIFrameElement>): void {
    // A second load is the screen trying to go somewhere else.
    if (port) return setPort('broken')
    const { port1, port2 } = new MessageChannel()
    const { catalogue, titles } = release
    const language = catalogue && titles[catalogue.language] ? catalogue.language : 'en'
    currentTarget.contentWindow?.postMessage({ catalogue, language } satisfies Greeting, '*', [port2])
    setPort(port1)
  }

  if (port === 'broken') throw new Error(`The screen of ${game.manifest.name} broke, or left its frame.`)
  return (
    <iframe
      title={worded(game.manifest.displayName)}
      src={fileAddress(release.contentHash, FRAME_FILE)}
      sandbox="allow-scripts"
      allow="autoplay"
      className={frame}
      onLoad={connect}
    />
  )
}
