import type { Server } from 'node:http'
import type { Settings } from '../settings'

function explain(code: string | undefined, { PORT, HOST }: Settings): string | undefined {
  if (code === 'EADDRINUSE')
    return `Port ${PORT} is in use. Stop the program that uses it, or set PORT to another number.`
  if (code === 'EACCES') return `This user may not open port ${PORT}. Set PORT to a number above 1023.`
  if (HOST)
    return `The setting HOST should be an address of this computer, and ${HOST} is not. Leave it unset to use them all.`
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
