import { phrase } from '@/lib/language/phrase'
import { ownerRoute } from '@/server/http/owner-route'

export const POST = ownerRoute(async ({ services, logAct }) => {
  const backup = await services.backups.makeNow()
  await logAct(phrase('Made the backup {name}', { name: backup.name }))
  return backup
})

export const PUT = ownerRoute(async ({ services, request, logAct }) => {
  const backup = await services.backups.receive(request.body, Number(request.headers.get('content-length')))
  await logAct(phrase('Sent the backup {name}', { name: backup.name }))
  return backup
})
