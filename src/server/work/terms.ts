import { STANDARD_MOVES } from '@/lib/arcade/engine/moves'
import { createSession } from '@/lib/arcade/engine/session'
import type { Catalog } from '@/lib/arcade/game/catalog'
import type { GameRules } from '@/lib/arcade/game/manifest'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { Source } from '@/lib/questions/source'
import { partsOf } from '@/lib/questions/source-parts'
import { canBeSet, type Terms } from '@/lib/work/assignment'
import type { Group } from '../classes/group'
import type { Supplies } from '../supplies/supplies'

const bad = (message: string): Refusal => refusal('bad-settings', message)

/** The whole of the settings, as a room would have them after these changes. */
function settled(rules: GameRules, changes: object): object | Refusal {
  const actor = { id: '', isHost: true, isLed: true, lineup: () => [] }
  const move = { type: 'SET_CONFIG', data: changes }
  const action = STANDARD_MOVES.SET_CONFIG({
    rules,
    session: createSession(rules.validator),
    move,
    actor,
    now: 0,
  })
  return 'config' in action ? (rules.validator.config.safeParse(action.config).data ?? action.config) : action
}

export function sourceOf(rules: GameRules | undefined, changes: object): Source | null {
  const config = rules?.supplier && settled(rules, changes)
  if (!config || isRefusal(config)) return null
  const deckId = rules.supplier?.deckId?.(config)
  return rules.supplier?.source?.(config) ?? (deckId ? { kind: 'deck', id: deckId } : null)
}

export function checkTerms(catalog: Catalog, terms: Terms): Refusal | undefined {
  if (terms.dueAt <= terms.opensAt)
    return bad(phrase('The due date is before the work opens. Pick a later one.'))
  const rules = catalog.find(terms.game)
  if (!rules) return catalog.unknown(terms.game)
  const { manifest, validator } = rules
  const name = manifest.displayName
  if (!canBeSet(manifest) || (manifest.minPlayers > 1 && !validator.bot))
    return bad(phrase('{game} needs other people, so it cannot be set as work.', { game: name }))
  if (terms.goal.kind !== 'finish' && !validator.answersOf)
    return bad(
      phrase('{game} asks no questions that are marked, so its goal can only be to finish.', { game: name }),
    )
  if (terms.keys === 'due' && !validator.canHideKeys)
    return bad(
      phrase('{game} shows right answers as a part of play, so they cannot wait until it is due.', {
        game: name,
      }),
    )
  const config = settled(rules, terms.config)
  return isRefusal(config) ? config : undefined
}

export function checkAudience(
  { taught, members }: Group,
  { groupId, playerIds }: Partial<Terms>,
): Refusal | undefined {
  if (groupId && playerIds)
    return bad(phrase('Work is set for a group or for some pupils, and not for both.'))
  if (groupId && !taught?.groups?.some(({ id }) => id === groupId))
    return bad(phrase('This class has no such group.'))
  if (playerIds?.some((id) => !members.some((member) => member.id === id)))
    return bad(phrase('One of those pupils is not in this class.'))
}

/** Draws once for nobody, so that a deck which is somebody else's, or too small, is found before a pupil meets it. */
export async function checkMaterial(
  { catalog, supplies }: { catalog: Catalog; supplies: Supplies },
  terms: Terms,
  lenderId: string,
): Promise<Refusal | undefined> {
  const rules = catalog.find(terms.game)
  if (!rules?.supplier) return undefined
  const source = sourceOf(rules, terms.config)
  // What there is to review depends on the pupil.
  if (source && partsOf(source).some(({ kind }) => kind === 'review'))
    return supplies.check(source, [lenderId])
  const drawn = await supplies.draw(rules, { config: settled(rules, terms.config), playerIds: [''] }, [
    lenderId,
  ])
  return drawn.ok ? undefined : drawn
}
