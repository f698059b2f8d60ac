'use client'
import type { ReactNode } from 'react'
import { PlayWithClass } from '@/components/room/PlayWithClass'
import { useTable } from '@/components/session/table'
import { Button } from '@/components/ui/Button'
import { phrase } from '@/lib/language/phrase'
import { worded } from '@/lib/language/words'

const LABEL = phrase('Ask the missed ones again')

/** In a room it sets the next game up. From a past report it opens a new room. */
export function AskAgain({ resultId }: { resultId: string }): ReactNode {
  const { game, mode, maySteer, send } = useTable()
  if (!('source' in game.defaultConfig)) return null
  const config = { source: { kind: 'review', of: resultId } }
  if (mode === 'replay')
    return (
      <PlayWithClass game={game.manifest.name} config={config} icon="again">
        {worded(LABEL)}
      </PlayWithClass>
    )
  const setUp = async (): Promise<unknown> =>
    (await send({ type: 'GO_TO_SETUP' })).ok && send({ type: 'SET_CONFIG', data: config })
  return (
    mode === 'room' &&
    maySteer && (
      <Button icon="again" onClick={setUp}>
        {worded(LABEL)}
      </Button>
    )
  )
}
