import { eq } from 'drizzle-orm'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { accessTo, NOT_FOUND, noteSeen, ONLY_LEADERS, type Access } from '../clubs/access'
import { challengesWhere } from '../clubs/challenges'
import { findTournament } from '../clubs/field'
import { findMatch } from '../clubs/matches'
import { findStudy, mayRead } from '../clubs/study-access'
import { isDoorless } from '../rooms/room-store'
import type { Services } from '../services'
import { userRoute, type Answering, type RouteHandler, type UserCall } from './route'

type ClubCall<Params, Thing> = UserCall<Params> & { access: Access; found: Thing }

type ClubRoute<Thing> = <Params extends { id: string }>(
  who: 'members' | 'leaders',
  answer: Answering<ClubCall<Params, Thing>>,
) => RouteHandler<Params>

/** Routes about one kind of thing in a club. To whoever is outside that club, it does not exist. */
function routesAbout<Thing extends { clubId: string }>(
  find: (services: Services, id: string) => Promise<Thing | undefined>,
  isShown: (access: Access, found: Thing) => boolean = () => true,
): ClubRoute<Thing> {
  return (who, answer) =>
    userRoute(async (call) => {
      const { services, userId, params } = call
      const found = await find(services, params.id)
      const access = await accessTo(services, userId, found?.clubId)
      if (!found || isRefusal(access) || !isShown(access, found)) return NOT_FOUND
      if (who === 'leaders' && !access.isLeader) return ONLY_LEADERS
      await noteSeen(services, access.members)
      return answer({ ...call, access, found })
    })
}

export const clubRoute = routesAbout(async (_, clubId) => ({ clubId }))
export const tournamentRoute = routesAbout(findTournament)
export const studyRoute = routesAbout(findStudy, mayRead)
/** By its id, or by its room's code. */
export const matchRoute = routesAbout((services, id) =>
  findMatch(services, isDoorless(id) ? 'room' : 'id', id),
)
export const challengeRoute = routesAbout(
  async (services, id) =>
    (await challengesWhere(services, eq(services.database.tables.challenges.id, id)))[0],
)

/** For an answer that gave the keeper something to do: it is sent once that has been done. */
export async function onceKept<Reply>({ clubs }: Services, reply: Reply): Promise<Reply> {
  if (!isRefusal(reply)) await clubs.keeper.look()
  return reply
}
