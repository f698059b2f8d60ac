import { Readable } from 'node:stream'
import { phrase } from '@/lib/language/phrase'
import { ownerRoute } from '@/server/http/owner-route'

export const GET = ownerRoute<{ name: string }>(async ({ services: { backups }, params, logAct }) => {
  const backup = await backups.find(params.name)
  await logAct(phrase('Downloaded the backup {name}', { name: backup.name }))
  const file = await backups.open(backup)
  // Node's own types for web streams differ from the DOM's in name only.
  return new Response(Readable.toWeb(file.createReadStream()) as ReadableStream, {
    headers: {
      'content-type': 'application/vnd.sqlite3',
      'content-length': String(backup.bytes),
      'content-disposition': `attachment; filename="abacade-${backup.name}"`,
      'cache-control': 'no-store, no-transform',
    },
  })
})

export const DELETE = ownerRoute<{ name: string }>(async ({ services: { backups }, params, logAct }) => {
  await backups.remove(await backups.find(params.name))
  await logAct(phrase('Deleted the backup {name}', { name: params.name }))
  return {}
})
