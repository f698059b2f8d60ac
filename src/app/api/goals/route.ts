import { userRoute } from '@/server/http/route'
import { goalsOf } from '@/server/rewards/goals'

export const GET = userRoute(async ({ services, user }) => ({ goals: await goalsOf(services, user) }))
