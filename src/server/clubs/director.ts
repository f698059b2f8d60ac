import { and, eq, inArray } from 'drizzle-orm'
import { sidesOf } from '@/lib/clubs/tournaments/field'
import { nextStep } from '@/lib/clubs/tournaments/progress'
import { inSlices } from '@/lib/slices'
import type { Work } from '../db/database'
import { fieldOf, type Tournament } from './field'
import { busyIn, matchRow, unfinishedOf } from './matches'
import type { ClubParts } from './parts'

const KEPT_EVERY_MS = 2000
/** Nobody looked at it for this long, so no server was running. */
const OUTAGE_MS = 8000

/** Changes a tournament, with whatever goes with that, unless it has changed since it was read. False if it has. */
export function revise(
  { database }: ClubParts,
  { id, revision }: Tournament,
  changes: Partial<Tournament>,
  also?: Work<unknown>,
): Promise<boolean> {
  const { tournaments } = database.tables
  return database.transaction(async (transaction) => {
    const changed = await transaction
      .update(tournaments)
      .set({ ...changes, revision: revision + 1 })
      .where(and(eq(tournaments.id, id), eq(tournaments.revision, revision)))
      .returning({ id: tournaments.id })
    if (changed.length > 0) await also?.(transaction)
    return changed.length > 0
  }, `tournament:${id}`)
}

/** Games that have begun are played out, and count for ratings alone. */
export function finish(parts: ClubParts, tournament: Tournament): Promise<boolean> {
  const { matches } = parts.database.tables
  const endsAt = Math.min(Date.now(), tournament.endsAt ?? Infinity)
  return revise(parts, tournament, { status: 'finished', endsAt, nextRoundAt: null }, (transaction) =>
    transaction
      .update(matches)
      .set({ status: 'over', ending: 'stopped', finishedAt: Date.now() + 1 })
      .where(and(eq(matches.tournamentId, tournament.id), inArray(matches.status, ['new', 'waiting']))),
  )
}

/** Takes a tournament that is being played one step on. Of two servers that work out the same step, one takes it. */
export async function direct(parts: ClubParts, tournament: Tournament): Promise<unknown> {
  const { query, tables } = parts.database
  const { tournaments, matches } = tables
  const { id, keptAt, endsAt, nextRoundAt, format } = tournament
  const now = Date.now()
  const gap = now - keptAt
  if (gap > OUTAGE_MS)
    return revise(parts, tournament, {
      keptAt: now,
      endsAt: endsAt && endsAt + gap,
      nextRoundAt: nextRoundAt && nextRoundAt + gap,
    })
  if (gap > KEPT_EVERY_MS) await query.update(tournaments).set({ keptAt: now }).where(eq(tournaments.id, id))

  const field = await fieldOf(parts, tournament)
  const playerIds = field.entrants.map(({ playerId }) => playerId)
  const busy = busyIn(format === 'arena' ? await unfinishedOf(tables, query, playerIds) : [])
  const step = await inSlices(nextStep(tournament, field, now, busy))
  if (step.kind === 'finish') return finish(parts, tournament)
  if (step.kind === 'rest') return revise(parts, tournament, { nextRoundAt: step.until })
  if (step.kind !== 'pair') return

  const berserk = field.entrants.flatMap(({ playerId, isBerserk }) => (isBerserk ? playerId : []))
  const rows = step.pairings.map((pairing) => ({
    ...matchRow(tournament, pairing),
    tournamentId: id,
    berserk: sidesOf(pairing).filter((playerId) => berserk.includes(playerId)),
  }))
  return revise(parts, tournament, { round: step.round, nextRoundAt: null }, async (transaction) => {
    if (rows.length > 0) await transaction.insert(matches).values(rows)
  })
}
