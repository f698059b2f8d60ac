import type { Logger } from 'pino'
import { giveWay } from '@/lib/slices'
import type { Database } from '../db/database'
import { drawLocalName, type LocalName } from '../network/local-name'
import { Serial } from '../serial'
import { settleFact } from '../storage/facts'
import type { Backups } from './backups'
import type { HouseRules } from './house-rules'
import { deleteOld } from './retention'

/** Often, because a laptop is only open for a lesson, and there is no hour at which it is sure to be on. */
const ROUND_EVERY_MS = 5 * 60_000

interface Parts {
  database: Database
  rules: HouseRules
  backups: Backups
  localName: LocalName
  log: Logger
}

/** What the arcade does for itself: its name on the network, the day's backup, and deleting what is too old. */
export class Upkeep {
  readonly #parts: Parts
  readonly #rounds = new Serial()
  #timer: NodeJS.Timeout | undefined
  #isStopped = false
  #sweptOn = ''

  constructor(parts: Parts) {
    this.#parts = parts
  }

  async start(): Promise<void> {
    await this.announce().catch(this.#report)
    this.#timer = setInterval(() => this.#rounds.isIdle && this.round(), ROUND_EVERY_MS).unref()
  }

  /** A backup that is under way is left to its thread. If the process ends first, the next start clears it away. */
  async stop(): Promise<void> {
    this.#isStopped = true
    clearInterval(this.#timer)
    await this.#parts.localName.answerTo(null)
  }

  /** Starts or stops answering to the `.local` name, as the rules now say. */
  async announce(): Promise<void> {
    const { database, rules, localName } = this.#parts
    if (!localName.isPossible) return
    const name = (await rules.read()).announcesName
      ? await settleFact(database, 'local-name', drawLocalName())
      : null
    if (!this.#isStopped) await localName.answerTo(name)
  }

  round(now = new Date()): Promise<void> {
    const { database, rules, backups } = this.#parts
    return this.#rounds
      .take(async () => {
        await this.announce().catch(this.#report)
        await backups.keepDaily((await rules.read()).keptBackups, now)
        // Only after the backup, which is the way back from a rule that was set by mistake.
        if (this.#sweptOn === now.toDateString()) return
        this.#sweptOn = now.toDateString()
        const steps = deleteOld(database, await rules.read(), now.getTime())
        while (!this.#isStopped && !(await steps.next()).done) await giveWay()
      })
      .catch(this.#report)
  }

  readonly #report = (err: unknown): void => {
    if (!this.#isStopped) this.#parts.log.error({ err }, 'Housekeeping failed')
  }
}
