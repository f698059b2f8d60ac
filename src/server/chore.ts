import type { Logger } from 'pino'

/** Does some work again and again, never twice at once, until the returned function is called. */
export function repeatChore(
  everyMs: number,
  log: Logger,
  work: () => Promise<unknown>,
): () => Promise<unknown> {
  let running: Promise<unknown> | null = null
  const timer = setInterval(() => {
    running ??= work()
      .catch((err: unknown) => log.error({ err }, 'Housekeeping failed'))
      .finally(() => (running = null))
  }, everyMs)
  return async () => {
    clearInterval(timer)
    await running
  }
}
