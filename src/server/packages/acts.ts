import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { PackageAct } from '@/lib/packages/desk'
import { PACKAGE_LIMITS } from '@/lib/packages/limits'
import type { ReleaseStatus } from '@/lib/packages/release'
import { endOf } from '@/lib/packages/serving'
import type { Change, ReleaseRow, StoredPackage, Uploader } from './package-store'

export const NO_SUCH_PACKAGE: Refusal = refusal(
  'not-found',
  phrase('That game, or that version of it, is not here any more.'),
)
const OWNERS_ACT = refusal('not-allowed', phrase('That is for whoever runs this arcade.'))
const MOVED_ON = refusal(
  'stale',
  phrase('That cannot be done to this version as it is now. Reload the page.'),
)

/** The states that a version can be in for each act on it. A listed one is never deleted, since replays need it. */
const FROM: Record<Extract<PackageAct, { version: string }>['act'], ReleaseStatus[]> = {
  check: ['draft'],
  delete: ['draft', 'review', 'rejected'],
  list: ['review'],
  reject: ['draft', 'testing', 'review'],
  deprecate: ['listed'],
  keep: ['listed'],
  'roll-back': ['listed'],
}
const NO_ROLLBACK = { rollbackTo: null, rollbackAt: null }

/** One whose check was cut off, by a crash or a restart, is a draft again. */
export function statusOf({ status, statusAt }: ReleaseRow, now = Date.now()): ReleaseStatus {
  return status === 'testing' && now - statusAt > 5 * PACKAGE_LIMITS.gateSeconds * 1000 ? 'draft' : status
}

export function decideAct(
  stored: StoredPackage | undefined,
  asked: PackageAct,
  by: Uploader,
): Change | Refusal {
  if (!stored || !(by.isOwner || stored.uploaderId === by.userId)) return NO_SUCH_PACKAGE
  if (!by.isOwner && asked.act !== 'check' && asked.act !== 'delete') return OWNERS_ACT
  if (asked.act === 'switch-off') return { package: { offReason: asked.reason ?? '' } }
  if (!('version' in asked)) return { package: asked.act === 'switch-on' ? { offReason: null } : NO_ROLLBACK }
  const of = stored.releases.find(({ version }) => version === asked.version)
  if (!of) return NO_SUCH_PACKAGE
  if (!FROM[asked.act].includes(statusOf(of))) return MOVED_ON
  const now = Date.now()
  switch (asked.act) {
    case 'check':
      return { of, release: { status: 'testing' } }
    case 'delete':
      return { of, release: null }
    case 'list':
      return { of, release: { status: 'listed' }, package: NO_ROLLBACK }
    case 'reject':
      return { of, release: { status: 'rejected', reason: asked.reason } }
    case 'deprecate':
      return { of, release: { deprecatedAt: of.deprecatedAt ?? now } }
    case 'keep':
      return { of, release: { deprecatedAt: null } }
    case 'roll-back': {
      const rollbackAt = asked.from ? Math.max(0, Date.parse(asked.from)) : 0
      return endOf(of) > Math.max(now, rollbackAt)
        ? { package: { rollbackTo: of.contentHash, rollbackAt } }
        : MOVED_ON
    }
  }
}

/** For the owner's log. */
export function describeAct(name: string, asked: PackageAct): string | undefined {
  const values = { name, version: 'version' in asked ? asked.version : '' }
  const lines: Partial<Record<PackageAct['act'], string>> = {
    list: phrase('Listed version {version} of the game {name}', values),
    reject: phrase('Rejected version {version} of the game {name}', values),
    deprecate: phrase('Retired version {version} of the game {name}', values),
    keep: phrase('Kept version {version} of the game {name}', values),
    'roll-back': phrase('Rolled the game {name} back to version {version}', values),
    'roll-forward': phrase('Called off the rollback of the game {name}', values),
    'switch-off': phrase('Switched the game {name} off', values),
    'switch-on': phrase('Switched the game {name} on', values),
  }
  return lines[asked.act]
}
