import type { GameManifest } from '@/lib/arcade/game/manifest'
import type { Description } from './boundary'
import type { PackageManifest } from './manifest'

/** One version of a package, as far as it can be known without running it. */
export interface Release {
  contentHash: string
  manifest: PackageManifest
  description: Description
  /** By each language that it is translated into. */
  titles: Record<string, Pick<GameManifest, 'displayName' | 'description' | 'chips'>>
  hasReadme: boolean
}

export type ReleaseStatus = 'draft' | 'testing' | 'review' | 'listed' | 'rejected'

export const GATES = ['interface', 'security', 'determinism', 'performance'] as const
export type Gate = (typeof GATES)[number]

export interface GateResult {
  gate: Gate
  /** `skipped` is a gate that an earlier failure, or the lack of a bot, kept from being tried. */
  status: 'passed' | 'failed' | 'skipped'
  /** Why it failed, or what was left out. */
  message?: string
  /** The game that shows a failure. */
  reproduce?: {
    seed: string
    players: number
    moves: { playerId: string | null; type: string; data: unknown }[]
  }
}

export interface GateReport {
  ok: boolean
  gates: GateResult[]
}

/** Anybody who knows a version's hash may read its files, because a sandboxed frame has no cookie to show. */
export const FILES_PATH = '/api/package-files/'

/** These are made by the arcade. */
export const FRAME_FILE = '~frame'
export const RELEASE_FILE = '~release'
export const cataloguePath = (language: string): string => `~${language}.json`

export const fileAddress = (contentHash: string, path: string): string =>
  `${FILES_PATH}${contentHash}/${path}`

/** Stands in a lone module's manifest when nobody was named. */
export const NO_AUTHOR = '?'
