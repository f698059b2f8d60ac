import { ownerRoute } from '@/server/http/owner-route'

export const POST = ownerRoute(async ({ services, logAct }) => {
  const backup = await services.backups.makeNow()
  await logAct(`Made the backup ${backup.name}`)
  return backup
})

export const PUT = ownerRoute(async ({ services, request, logAct }) => {
  const backup = await services.backups.receive(request.body, Number(request.headers.get('content-length')))
  await logAct(`Sent the backup ${backup.name}`)
  return backup
})
