import * as z from 'zod'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { ownerRoute } from '@/server/http/owner-route'
import { NO_SUCH_PERSON } from '@/server/http/person-acts'
import { findAdult } from '@/server/owner/people'

const teacherSchema = z.object({ userId: z.string().regex(/^[\w-]{1,64}$/, phrase('Choose a teacher.')) })

export const PUT = ownerRoute<{ id: string }>(async ({ services, params, body, logAct }) => {
  const given = await services.classes.find('id', params.id)
  if (!given) return refusal('not-found', phrase('That class has been deleted.'))
  const teacher = await findAdult(services.database, (await body(teacherSchema)).userId)
  if (!teacher) return NO_SUCH_PERSON
  if (teacher.id === given.teacherId) return {}
  if (
    (await services.classes.list(teacher.id)).filter(({ role }) => role === 'lead').length >=
    LIMITS.classesPerUser
  )
    return refusal(
      'limit-reached',
      phrase('That teacher has {classesPerUser} classes, which is the most.', {
        classesPerUser: LIMITS.classesPerUser,
      }),
    )
  await services.classes.handOver(given.id, teacher.id)
  await logAct(phrase('Gave the class {name} to another teacher', { name: given.name }), teacher.id)
  return {}
})
