import { groupRoute } from '@/server/http/group-route'

export const GET = groupRoute(({ services, group }) => services.lesson.board(group), 'helper')
