'use client'
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react'
import { forgetHanded, handedTo } from '@/components/replay/hand-over'
import { useSession, useTable } from '@/components/session/table'
import { Confirm } from '@/components/ui/Dialog'
import type { LocalConnection } from '@/lib/arcade/hot-seat/local-connection'
import { t } from '@/lib/language/words'

/** Carries on a game that a replay handed over, after asking if that ends another. */
export function HandedGame({ connection }: { connection: LocalConnection }): ReactNode {
  const { game, showError } = useTable()
  const { phase, paused } = useSession('phase', 'paused')
  const path = `/arcade/${game.manifest.name}`
  const [unconfirmed, setUnconfirmed] = useState(() =>
    phase === 'playing' || paused ? handedTo(path) : null,
  )
  const load = (file: string): void =>
    void connection.load(file).then((answer) => answer.ok || showError(answer))
  const take = useEffectEvent(() => {
    const file = handedTo(path)
    forgetHanded(path)
    if (file !== null && unconfirmed === null) load(file)
  })
  useEffect(() => take(), [])
  return (
    unconfirmed && (
      <Confirm
        title={t('End this game?')}
        action={t('Play from the replay')}
        onClose={() => setUnconfirmed(null)}
        onConfirm={() => load(unconfirmed)}
      >
        {t('Playing on from the replay ends the game that is on this screen.')}
      </Confirm>
    )
  )
}
