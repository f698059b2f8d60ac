import { isRefusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { MY_CHILDREN } from '@/lib/classes/groups'
import type { StaffRole } from '@/lib/classes/staff'
import type { Face } from '@/lib/classes/views'
import { t } from '@/lib/language/words'
import type { Roster } from '../players/roster'
import type { Classes, Taught } from './classes'

/** Those whom an adult looks after together: a class, or their own players. */
export interface Group {
  name: string
  members: Face[]
  adultId: string
  /** Missing for a family. */
  taught?: Taught
  /** By player. A family's children have always been there. */
  joinedAt: Map<string, number>
  /** The pupils whose card is another class's. */
  visitors: Set<string>
}

export async function findGroup(
  { classes, roster }: { classes: Classes; roster: Roster },
  adultId: string,
  id: string,
  least?: StaffRole,
): Promise<Group | Refusal> {
  if (id === MY_CHILDREN)
    return {
      name: t('My children'),
      members: await roster.list(adultId),
      adultId,
      joinedAt: new Map(),
      visitors: new Set(),
    }
  const taught = await classes.taughtBy(adultId, id, least)
  if (isRefusal(taught)) return taught
  const pupils = await classes.pupils('classId', taught.id)
  return {
    name: taught.name,
    members: pupils.map(({ face }) => face),
    adultId,
    taught,
    joinedAt: new Map(pupils.map(({ face, joinedAt }) => [face.id, joinedAt])),
    visitors: new Set(pupils.flatMap(({ face, classId }) => (classId === id ? [] : face.id))),
  }
}
