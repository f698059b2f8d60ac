import type { Server } from 'node:http'
import { phrase } from '@/lib/language/phrase'
import type { Settings } from '../settings'

function explain(code: string | undefined, { PORT, HOST }: Settings): string | undefined {
  if (code === 'EADDRINUSE')
    return phrase('Port {port} is in use. Stop the program that uses it, or set PORT to another number.', {
      port: PORT,
    })
  if (code === 'EACCES')
    return phrase('This user may not open port {port}. Set PORT to a number above 1023.', { port: PORT })
  if (HOST)
    return phrase(
      'The setting HOST should be an address of this computer, and {host} is not. Leave it unset to use them all.',
      { host: HOST },
    )
}

/** Resolves with the port, or rejects with one line that says what to do. */
export function listen(server: Server, settings: Settings): Promise<number> {
  return new Promise((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) =>
      reject(new Error(explain(error.code, settings) ?? error.message)),
    )
    server.listen({ port: settings.PORT, host: settings.HOST, backlog: 4096 }, () => {
      const address = server.address()
      resolve(typeof address === 'object' && address ? address.port : settings.PORT)
    })
  })
}
