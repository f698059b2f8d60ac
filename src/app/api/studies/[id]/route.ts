import { studyEditSchema } from '@/lib/clubs/requests'
import { phrase } from '@/lib/language/phrase'
import { logAct } from '@/server/clubs/log'
import { DONE } from '@/server/clubs/parts'
import { deleteStudy, editStudy, ONLY_OWNER, studyView } from '@/server/clubs/studies'
import { ownsStudy } from '@/server/clubs/study-access'
import { studyRoute } from '@/server/http/club-route'

export const GET = studyRoute('members', ({ services, access, found }) => studyView(services, access, found))

export const POST = studyRoute('members', async ({ services, access, found, body }) =>
  editStudy(services, access, found, await body(studyEditSchema)),
)

export const DELETE = studyRoute('members', async ({ services, access, found }) => {
  if (!ownsStudy(access, found)) return ONLY_OWNER
  await deleteStudy(services, found)
  if (access.isLeader && found.ownerId)
    await logAct(services, access, phrase('Deleted a study of'), { aboutId: found.ownerId })
  return DONE
})
