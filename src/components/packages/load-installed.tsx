'use client'
import type { ReactNode } from 'react'
import { api } from '@/components/data/api'
import { defineGame, type Game } from '@/components/session/define-game'
import { useSession, useTable } from '@/components/session/table'
import { Loading } from '@/components/ui/Notice'
import { Trouble } from '@/components/ui/Trouble'
import type { GameManifest } from '@/lib/arcade/game/manifest'
import { describedValidator, manifestOf } from '@/lib/packages/described'
import type { Release } from '@/lib/packages/release'
import { Frame } from './Frame'
import { ModuleScreen } from './ModuleScreen'
import { Origin } from './Origin'
import { fetchRelease, useReadme, useRelease } from './queries'
import { SafeText } from './SafeText'

/** The screen of the version that the game began with. */
function Stage(): ReactNode {
  const { installed } = useTable().game.manifest
  const { data: release, error } = useRelease(
    useSession('contentHash').contentHash ?? installed?.contentHash ?? '',
  )
  if (!release) return error ? <Trouble error={error} /> : <Loading />
  return release.manifest.files.screen ? (
    <Frame key={release.contentHash} release={release} />
  ) : (
    <ModuleScreen />
  )
}

const HowToPlay = (): ReactNode => <SafeText text={useReadme(useTable().game.manifest)} />
const SetupLead = (): ReactNode => <Origin manifest={useTable().game.manifest} />

/** A room's page gets no rules, and so no sandbox. */
export async function gameOf(
  release: Release,
  isRemote: boolean,
  manifest: GameManifest = manifestOf(release),
): Promise<Game> {
  const rules = isRemote
    ? { validator: describedValidator(release.description) }
    : (await (await import('@/lib/packages/browser-rules')).browserRules(release)).pinned?.(
        release.contentHash,
      )
  if (!rules) throw new Error('An installed game has versions.')
  return defineGame({
    ...rules,
    manifest,
    GameComponent: Stage,
    SetupLead,
    ...(release.hasReadme && { HowToPlay }),
  })
}

export async function loadInstalled(name: string, isRemote: boolean): Promise<{ game: Game } | undefined> {
  const manifest = (await api.games()).find((game) => game.name === name)
  return (
    manifest?.installed && {
      game: await gameOf(await fetchRelease(manifest.installed.contentHash), isRemote, manifest),
    }
  )
}
