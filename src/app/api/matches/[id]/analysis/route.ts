import { matchRoute } from '@/server/http/club-route'

export const POST = matchRoute('members', ({ services, found }) => services.clubs.analyst.ask(found))
