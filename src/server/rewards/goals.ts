import { eq } from 'drizzle-orm'
import { daysLater, ownTimeZone, startOfWeek } from '@/lib/classes/time-zone'
import { USUAL_GOAL, type Goal } from '@/lib/rewards/views'
import type { Classes, StoredClass } from '../classes/classes'
import type { Database } from '../db/database'
import type { User } from '../players/identity'
import { starsEarned } from '../record/earnings'

interface Parts {
  classes: Classes
  database: Database
}

async function classesOf({ classes }: Parts, { id, isPupil }: User): Promise<StoredClass[]> {
  const [pupil] = isPupil ? await classes.pupils('userId', id) : []
  if (pupil) return classes.attendedBy(pupil.face.id)
  const taught = []
  for (const summary of await classes.list(id))
    if (!summary.isArchived) taught.push(await classes.find('id', summary.id))
  return taught.flatMap((found) => found ?? [])
}

async function goalOf({ database: { query, tables } }: Parts, stored: StoredClass): Promise<Goal | null> {
  const { id, name, weeklyGoal, timeZone } = stored
  const playerIds: string[] = []
  for (const table of [tables.pupils, tables.enrolments])
    for (const { playerId } of await query
      .select({ playerId: table.playerId })
      .from(table)
      .where(eq(table.classId, id)))
      playerIds.push(playerId)
  const target = (weeklyGoal ?? USUAL_GOAL) * playerIds.length
  if (target === 0) return null
  const zone = timeZone ?? ownTimeZone()
  const monday = startOfWeek(Date.now(), zone)
  const right = await starsEarned(tables, query, playerIds, monday)
  return { classId: id, className: name, right, target, endsAt: daysLater(monday, 7, zone) }
}

/** This week's goal of each class that a user is in or teaches, and that has one. */
export async function goalsOf(parts: Parts, user: User): Promise<Goal[]> {
  const goals = []
  for (const stored of await classesOf(parts, user)) goals.push(await goalOf(parts, stored))
  return goals.flatMap((goal) => goal ?? [])
}
