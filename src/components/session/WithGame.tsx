'use client'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { api } from '@/components/data/api'
import { useGameSource, type GameSource } from '@/components/data/use-game'
import { Loading } from '@/components/ui/Notice'
import { Trouble } from '@/components/ui/Trouble'
import { knownForms, type Form } from '@/lib/arcade/game/setting-fields'
import { loan } from '@/lib/arcade/game/zod/loan'
import { phrase } from '@/lib/language/phrase'
import { t } from '@/lib/language/words'
import type { Game } from './define-game'
import { loadZod } from './load-zod'

const NOT_LOADED = {
  message: phrase('This game could not be loaded. Check the Wi-Fi, then reload the page.'),
}

async function loadGame(source: GameSource, name: string, isRemote: boolean): Promise<Game> {
  if (!isRemote || !source.playsWithoutZod.includes(name)) await loadZod()
  const [loaded, form] = await Promise.all([
    source.load(name, isRemote),
    loan.zod ? null : api.call<Form>(`/api/games/${name}/form`),
  ])
  if (!loaded) throw new Error(`There is no game ${name}.`)
  if (form) knownForms.set(loaded.game.validator.config, form)
  return loaded.game
}

interface WithGameProps {
  name: string
  /** The server runs the rules, so this page only draws the game. */
  isRemote?: boolean
  children(game: Game): ReactNode
}

/** Shows its children once a game's code has arrived. */
export function WithGame({ name, isRemote = false, children }: WithGameProps): ReactNode {
  const source = useGameSource()
  const { data: game, isError } = useQuery({
    queryKey: ['game', name, isRemote],
    queryFn: () => loadGame(source, name, isRemote),
    staleTime: Infinity,
    structuralSharing: false,
  })
  if (game) return children(game)
  return isError ? <Trouble error={NOT_LOADED} /> : <Loading what={t('Getting the game')} />
}
