import type { Services } from './services'

// Next gives route handlers their own copy of every module, so only a global reaches them.
const KEY = Symbol.for('abacade.services')
const shelf: typeof globalThis & { [KEY]?: Services } = globalThis

export function publishServices(services: Services): void {
  shelf[KEY] = services
}

export function currentServices(): Services {
  const services = shelf[KEY]
  if (!services)
    throw new Error(
      'The arcade is not running. Start it with "npm start" or "npm run dev", not with Next alone.',
    )
  return services
}
