import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { newClassSchema } from '@/lib/classes/requests'
import { giveAge } from '@/server/classes/groups'
import { adultRoute } from '@/server/http/route'

export const GET = adultRoute(async ({ services, userId }) => ({
  classes: await services.classes.list(userId),
}))

export const POST = adultRoute(async ({ services, user, userId, body }) => {
  const refused = await services.rules.refusalToMake('classes', user)
  if (refused) return refused
  const { age, ...wanted } = await body(newClassSchema, LIMITS.pupilListBytes)
  const made = await services.classes.create(userId, wanted)
  if (age && !isRefusal(made)) await giveAge(services, made.id, age)
  return made
})
