import { ownerRoute } from '@/server/http/owner-route'
import { beginRestore } from '@/server/owner/restoring'

export const POST = ownerRoute<{ name: string }>(async ({ services, userId, params }) =>
  beginRestore(services, userId, await services.backups.find(params.name)),
)
