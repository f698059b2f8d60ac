import { CLUB_LIMITS } from '@/lib/clubs/limits'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { normalizeClubCode } from '@/lib/clubs/code'
import { phrase } from '@/lib/language/phrase'
import { Allowance } from '../allowance'
import { Guesses, type Caller } from '../guesses'
import { findClub } from './access'
import { Analyst } from './analyst'
import { figuresOf, type Figures } from './boards'
import { ClubKeeper } from './keeper'
import { mayWatch } from './matches'
import type { ClubParts, Row } from './parts'
import { SharedReads } from './shared-reads'
import { tournamentState, type TournamentState } from './tournament-view'

const UNKNOWN_CLUB = refusal('not-found', phrase('There is no club with that code. Check it and try again.'))
const TOO_MUCH = refusal('too-fast', phrase('That was a lot all at once. Wait a minute, then try again.'))

/** The little that clubs keep in memory. All else about them is functions over the database. */
export class Clubs {
  readonly keeper: ClubKeeper
  readonly analyst: Analyst
  readonly #parts: ClubParts
  readonly #tournaments = new SharedReads<TournamentState>()
  readonly #figures = new SharedReads<Figures>()
  readonly #guesses = new Guesses()
  readonly #talk = new Allowance(CLUB_LIMITS.talkPerMinute, 60)

  constructor(parts: ClubParts) {
    this.#parts = parts
    this.keeper = new ClubKeeper(parts)
    this.analyst = new Analyst(parts)
    parts.rooms.mayWatch = (code, userId) => mayWatch(parts, code, userId)
  }

  /** Wrong codes count against the caller. */
  async withCode(caller: Caller, typed: string): Promise<Row<'clubs'> | Refusal> {
    const code = normalizeClubCode(typed)
    const club = code ? await findClub(this.#parts, 'code', code) : undefined
    return (await this.#guesses.judge(caller, club !== undefined)) ?? club ?? UNKNOWN_CLUB
  }

  stateOf(tournament: Row<'tournaments'>): Promise<TournamentState> {
    return this.#tournaments.read(tournament.id, () => tournamentState(this.#parts, tournament))
  }

  figuresOf(clubId: string): Promise<Figures> {
    return this.#figures.read(clubId, () => figuresOf(this.#parts, clubId))
  }

  /** For whatever lands on another member's screen. */
  checkPace(userId: string): Refusal | undefined {
    return this.#talk.take(userId) ? undefined : TOO_MUCH
  }
}
