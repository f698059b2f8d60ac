import type { Catalog } from '@/lib/arcade/game/catalog'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { Done } from '@/lib/arcade/protocol/messages'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { toldApart } from '@/lib/classes/namesakes'
import { daysLater, ownTimeZone } from '@/lib/classes/time-zone'
import { phrase } from '@/lib/language/phrase'
import { decksIn, partsOf } from '@/lib/questions/source-parts'
import { randomId } from '@/lib/random-id'
import type { Standing } from '@/lib/work/assignment'
import type { NewAssignment, TermsChanges } from '@/lib/work/requests'
import type { OwnWork, SetWork, WorkReport } from '@/lib/work/views'
import type { Classes } from '../classes/classes'
import type { Group } from '../classes/group'
import type { Database } from '../db/database'
import type { Decks } from '../decks/decks'
import { mapInPieces } from '../pieces'
import type { Supplies } from '../supplies/supplies'
import { AssignmentStore, type Assignment, type Progress, type Setter } from './assignment-store'
import { memberOf, setterOf, standingIn, type Member } from './audience'
import { checkAudience, checkMaterial, checkTerms, sourceOf } from './terms'

interface Parts {
  catalog: Catalog
  classes: Classes
  database: Database
  decks: Decks
  supplies: Supplies
}

/** A player, and the user whose they are. */
export interface Worker {
  userId: string
  playerId: string
}

export interface Theirs {
  set: Assignment
  standing: Standing
  progress: Progress
}

const DAY_MS = 24 * 3_600_000
const PUPILS_AT_ONCE = 4
const USUAL_TERMS = {
  config: {},
  groupId: null,
  playerIds: null,
  goal: { kind: 'finish' },
  tries: 1,
  counts: 'best',
  keys: 'each',
  takesLate: true,
  repeatsWeekly: false,
} as const

const listedFrom = (): number => Date.now() - LIMITS.listedWorkDays * DAY_MS

/** The work that is set, as its adults and its pupils see it. */
export class Assignments {
  readonly store: AssignmentStore
  readonly #parts: Parts

  constructor(parts: Parts) {
    this.#parts = parts
    this.store = new AssignmentStore(parts.database)
  }

  async create(
    group: Group,
    { timeZone, ...terms }: NewAssignment,
    lentBy = group.adultId,
  ): Promise<{ id: string } | Refusal> {
    const { taught } = group
    if (taught?.archivedAt)
      return refusal(
        'wrong-phase',
        phrase('{name} is archived. Bring it back to set work for it.', { name: taught.name }),
      )
    const set: Assignment = {
      ...USUAL_TERMS,
      opensAt: Date.now(),
      ...terms,
      ...setterOf(group),
      id: randomId(),
      lentBy,
      timeZone: taught?.timeZone ?? timeZone ?? ownTimeZone(),
      rulings: [],
    }
    const refused =
      checkTerms(this.#parts.catalog, set) ??
      checkAudience(group, set) ??
      (await checkMaterial(this.#parts, set, lentBy))
    if (refused) return refused
    if (taught && !taught.timeZone && timeZone) await this.#parts.classes.update(taught, { timeZone })
    return this.store.add(set)
  }

  /** A try that has begun keeps its questions. */
  async change(group: Group, set: Assignment, changes: TermsChanges): Promise<Done> {
    const otherAudience = changes.groupId ? { playerIds: null } : changes.playerIds ? { groupId: null } : {}
    const wanted = { ...otherAudience, ...changes }
    const next = { ...set, ...wanted }
    const isOtherMaterial =
      JSON.stringify([next.game, next.config]) !== JSON.stringify([set.game, set.config])
    const keepsSource = JSON.stringify(this.#sourceOf(next)) === JSON.stringify(this.#sourceOf(set))
    const lentBy = (keepsSource && set.lentBy) || group.adultId
    const refused =
      checkTerms(this.#parts.catalog, next) ??
      checkAudience(group, wanted) ??
      (isOtherMaterial ? await checkMaterial(this.#parts, next, lentBy) : undefined)
    if (refused) return refused
    await this.store.update(set.id, { ...wanted, ...(isOtherMaterial && { lentBy }) })
    return { ok: true }
  }

  /** For the whole of the other class. If it is over, its dates move on by whole weeks. */
  copy(set: Assignment, to: Group): Promise<{ id: string } | Refusal> {
    const { title, game, config, goal, tries, counts, keys, takesLate, repeatsWeekly, timeZone } = set
    let days = 0
    while (daysLater(set.dueAt, days, timeZone) <= Date.now()) days += 7
    const dates = {
      opensAt: daysLater(set.opensAt, days, timeZone),
      dueAt: daysLater(set.dueAt, days, timeZone),
    }
    const terms = { title, game, config, goal, tries, counts, keys, takesLate, repeatsWeekly, timeZone }
    return this.create(to, { ...terms, ...dates }, set.lentBy ?? undefined)
  }

  /** What is to come, and what was due lately. */
  async listFor(group: Group): Promise<SetWork[]> {
    const sets = await this.store.of(setterOf(group), { from: listedFrom() })
    const rows = await this.#standings(group, sets)
    return mapInPieces([...sets.entries()], 10, (some) =>
      Promise.all(
        some.map(async ([at, set]): Promise<SetWork> => {
          const { classId, parentId, lentBy, rulings, timeZone, ...terms } = set
          const theirs = rows.flatMap(({ face, standings }) => {
            const standing = standings[at]
            return standing && standing.excuse !== 'excused' ? { face, ...standing } : []
          })
          return {
            ...terms,
            source: this.#sourceOf(set),
            pupilCount: theirs.length,
            doneCount: theirs.filter(({ status }) => status === 'done').length,
            stuck: theirs.flatMap(({ face, isStuck }) => (isStuck ? face : [])),
            trouble: await this.#troubleWith(set, group),
          }
        }),
      ),
    )
  }

  async report(group: Group, set: Assignment): Promise<WorkReport> {
    const rows = await this.#standings(group, [set])
    return {
      pupils: rows.flatMap(({ face, standings: [standing] }) =>
        standing ? { playerId: face.id, name: face.name, ...standing } : [],
      ),
    }
  }

  /** A player's list, the soonest due first. */
  async ownWork(worker: Worker): Promise<OwnWork[]> {
    const notes = await this.store.notesOf(worker.playerId)
    const from = listedFrom()
    const also = [...notes].flatMap(([id, { dueAt }]) => (dueAt && dueAt >= from ? id : []))
    const work: OwnWork[] = []
    for (const { setter, member } of await this.#placesOf(worker)) {
      const sets = (await this.store.of(setter, { from, also })).filter(
        ({ opensAt }) => opensAt <= Date.now(),
      )
      if (sets.length === 0) continue
      const progress = await this.store.progressOf(
        worker.playerId,
        sets.map(({ id }) => id),
      )
      for (const set of sets) {
        const { id, title, game, goal, tries, keys, timeZone } = set
        const found = standingIn(set, member, progress)
        // A score that moved with each answer would say which were right.
        const standing = found?.isOpen && keys === 'due' ? { ...found, right: 0, isStuck: false } : found
        const [first] = partsOf(Object(set.config).source)
        const topic = first?.kind === 'topic' ? first.topic : null
        if (standing)
          work.push({
            id,
            title,
            game,
            goal,
            tries,
            keys,
            timeZone,
            topic,
            playerId: worker.playerId,
            ...standing,
          })
      }
    }
    return work.sort((a, b) => a.dueAt - b.dueAt)
  }

  /** Undefined unless it is set for this player. */
  async theirs(worker: Worker, id: string): Promise<Theirs | undefined> {
    const set = await this.store.find(id)
    const place = (await this.#placesOf(worker)).find(
      ({ setter }) => setter.classId === set?.classId && setter.parentId === set.parentId,
    )
    if (!set || !place) return undefined
    const progress = await this.store.progressOf(worker.playerId, [id])
    const standing = standingIn(set, place.member, progress)
    return standing ? { set, standing, progress } : undefined
  }

  async hasLostDeck(set: Assignment): Promise<boolean> {
    for (const id of decksIn(this.#sourceOf(set)))
      if (!(await this.#parts.decks.ownedBy([set.lentBy ?? ''], id))) return true
    return false
  }

  #sourceOf({ game, config }: Assignment): SetWork['source'] {
    return sourceOf(this.#parts.catalog.find(game), config)
  }

  async #troubleWith(set: Assignment, { taught }: Group): Promise<string | null> {
    if (!this.#parts.catalog.find(set.game))
      return phrase('Its game is not in this arcade any more. Change it to pick another.')
    if (set.groupId && !taught?.groups?.some(({ id }) => id === set.groupId))
      return phrase('Its group has been deleted. Change it to say who it is for.')
    if (await this.hasLostDeck(set))
      return phrase(
        'Its deck has been deleted, so nobody can begin it. Marks are kept. Change it to pick other questions.',
      )
    return null
  }

  /** A pupil's classes, and the family of any player. */
  async #placesOf({ userId, playerId }: Worker): Promise<{ setter: Setter; member: Member }[]> {
    const attended = await this.#parts.classes.attendedBy(playerId)
    if (attended.length === 0)
      return [
        { setter: { classId: null, parentId: userId }, member: { playerId, joinedAt: 0, groups: null } },
      ]
    return attended.map(({ id, joinedAt, groups }) => ({
      setter: { classId: id, parentId: null },
      member: { playerId, joinedAt, groups },
    }))
  }

  #standings(
    group: Group,
    sets: Assignment[],
  ): Promise<{ face: Group['members'][number]; standings: (Standing | null)[] }[]> {
    const ids = sets.map(({ id }) => id)
    return mapInPieces(toldApart(group.members), PUPILS_AT_ONCE, (some) =>
      Promise.all(
        some.map(async ({ id, name, avatar, color }) => {
          const progress = await this.store.progressOf(id, ids)
          return {
            face: { id, name, avatar, color },
            standings: sets.map((set) => standingIn(set, memberOf(group, id), progress)),
          }
        }),
      ),
    )
  }
}
