import { eq } from 'drizzle-orm'
import { CLUB_LIMITS } from '@/lib/clubs/limits'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import type { SavedGame } from '@/lib/arcade/saved-games/saved-game'
import { canBeAnalysed, type Analysis } from '@/lib/clubs/analysis'
import { phrase } from '@/lib/language/phrase'
import { Thread } from '../thread'
import type { Match } from './matches'
import type { ClubParts } from './parts'
import { NO_GAME, storedGame } from './stored-game'

const MOST_SECONDS = 180

const IN_PLAY = refusal('wrong-phase', phrase('A game can be analysed once it is over.'))
const NO_SEARCH = refusal(
  'not-allowed',
  phrase('This game has no bot that looks ahead, so it cannot be analysed.'),
)
const QUEUE_FULL = refusal(
  'too-fast',
  phrase('A lot of games are waiting to be analysed. Try again in a few minutes.'),
)
const FAILED = refusal('game-error', phrase('This game could not be analysed.'))

/** Analyses finished games one at a time, on a thread, and keeps what it finds. */
export class Analyst {
  readonly #parts: ClubParts
  readonly #thread = new Thread<SavedGame>('src/cli/analysis-worker.ts', MOST_SECONDS)
  /** By match. A failure stays until somebody has been told of it. */
  readonly #jobs = new Map<string, 'waiting' | 'failed'>()

  constructor(parts: ClubParts) {
    this.#parts = parts
  }

  /** Null says to ask again: it is under way. */
  async ask({ id, game, status, replayId }: Match): Promise<{ analysis: Analysis | null } | Refusal> {
    const { query, tables } = this.#parts.database
    const rules = this.#parts.catalog.find(game)
    if (status !== 'over') return IN_PLAY
    if (!rules || !canBeAnalysed(rules)) return NO_SEARCH
    if (this.#jobs.get(id) === 'waiting') return { analysis: null }
    if (this.#jobs.delete(id)) return FAILED
    const [done] = await query.select().from(tables.analyses).where(eq(tables.analyses.matchId, id))
    if (done) return { analysis: done.analysis }
    const saved = replayId ? await storedGame(this.#parts, replayId) : NO_GAME
    if (isRefusal(saved)) return saved
    if (this.#jobs.has(id)) return { analysis: null }
    if (this.#thread.waiting >= CLUB_LIMITS.waitingAnalyses) return QUEUE_FULL
    this.#jobs.set(id, 'waiting')
    this.#analyse(id, saved).then(
      () => this.#jobs.delete(id),
      (err: unknown) => {
        this.#jobs.set(id, 'failed')
        this.#parts.log.error({ err, match: id }, 'A game could not be analysed')
      },
    )
    return { analysis: null }
  }

  async #analyse(matchId: string, saved: SavedGame): Promise<void> {
    const { query, tables } = this.#parts.database
    const analysis = await this.#thread.run<Analysis | null>(saved)
    if (!analysis) throw new Error('Its log does not replay.')
    await query.insert(tables.analyses).values({ matchId, analysis }).onConflictDoNothing()
  }
}
