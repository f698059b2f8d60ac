import * as z from 'zod'
import type { GameManifest } from '@/lib/arcade/game/manifest'
import { phrase } from '@/lib/language/phrase'
import { PACKAGE_LIMITS } from './limits'
import type { Figures, Standing } from './popularity'
import type { GateReport, ReleaseStatus } from './release'

const version = z.string().max(64)
const REASON = phrase('Give a reason of at most {count} characters.', { count: PACKAGE_LIMITS.reasonLength })
const reason = z
  .string(REASON)
  .trim()
  .min(1, REASON)
  .max(PACKAGE_LIMITS.reasonLength, REASON)
  .regex(/^\P{Cc}*$/u, REASON)

/** An uploader may `check` and `delete`. The rest are the owner's. */
export const packageActSchema = z.discriminatedUnion('act', [
  z.object({ act: z.literal(['check', 'delete', 'list', 'deprecate', 'keep']), version }),
  z.object({ act: z.literal('reject'), version, reason }),
  z.object({ act: z.literal('roll-back'), version, from: z.iso.datetime({ offset: true }).optional() }),
  z.object({ act: z.literal('switch-off'), reason: reason.optional() }),
  z.object({ act: z.literal(['switch-on', 'roll-forward']) }),
])
export type PackageAct = z.infer<typeof packageActSchema>

export interface VersionView extends Figures {
  version: string
  contentHash: string
  status: ReleaseStatus
  statusAt: number
  reason: string | null
  report: GateReport | null
  /** When it is, or was, unlisted for being deprecated. */
  endsAt: number | null
}

/** A package as its uploader and the owner see it. */
export interface PackageView {
  name: string
  manifest: GameManifest
  kind: 'script' | 'module'
  /** The version that new games get. */
  serves: string | null
  offReason: string | null
  rollback: { version: string; from: number } | null
  /** The newest first. */
  versions: VersionView[]
}

export interface Desk {
  mayUpload: boolean
  isOwner: boolean
  packages: PackageView[]
}

/** A game's own page. */
export interface About extends Standing {
  manifest: GameManifest
  mayRate: boolean
  myStars: number | null
}
