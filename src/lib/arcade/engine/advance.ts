import { phrase } from '@/lib/language/phrase'
import { LIMITS } from '../protocol/limits'
import { parse } from '../protocol/parse'
import { isRefusal, refusal, type Refusal } from '../protocol/refusal'
import { ABSENCE_TIMER, nextTimer } from './absence'
import { SLOW_RATE } from './clock'
import { resultOfBrokenFlag } from './ending'
import type { Entry } from './entry'
import type { GameRules } from '../game/manifest'
import { withOffer, withReply } from './offers'
import { PlayChange } from './play'
import { seedHashOf } from './replay-id'
import { isInGame, seatOf } from '../game/seat'
import { checkSeatCount } from '../game/seat-count'
import { awaitedOf, type Moment, type Play, type Session } from './session'
import type { Timer } from '../game/timers'
import { FLAG_TIMER } from './turns'
import { undoableTo } from './undo-points'
import { moveRule, UNKNOWN_MOVE } from '../game/validator'
import { checkVersion, rulesFor, versionOf } from '../game/versions'

/** An entry and the session that it leads to. */
export interface Applied {
  ok: true
  entry: Entry
  session: Session
  /** What a timer threw. The timer is dropped and the game goes on. */
  fault?: unknown
}

export type Advanced = Applied | (Refusal & { fault?: unknown })

type Of<Kind extends Entry['kind']> = Entry & { kind: Kind }

export const NOT_PLAYING: Refusal = refusal('wrong-phase', phrase('No game is being played right now.'))
export const ALREADY_PLAYING: Refusal = refusal('wrong-phase', phrase('The game has already started.'))
const PAUSED = refusal('paused', phrase('The game is paused.'))
export const GAME_ERROR: Refusal = refusal(
  'game-error',
  phrase('The game tripped over that move. Try something else.'),
)
export const NOTHING_TO_UNDO: Refusal = refusal('not-allowed', phrase('There is no move to take back.'))
export const TOO_MANY_UNDOS: Refusal = refusal(
  'limit-reached',
  phrase('A game can have at most {undosPerGame} moves taken back.', { undosPerGame: LIMITS.undosPerGame }),
)

function applied(session: Session, entry: Entry, changes: Partial<Session>): Applied {
  return {
    ok: true,
    entry,
    session: { ...session, revision: session.revision + 1, time: entry.at, ...changes },
  }
}

function played(session: Session, entry: Entry, play: Play): Applied {
  return applied(session, entry, { play, phase: play.result ? 'results' : session.phase })
}

function momentOf(rules: GameRules, session: Session, now: number): Moment {
  return { rules, config: session.config, revision: session.revision + 1, now }
}

/** The game goes on with other people and, so that its file tells nothing of what is to come, another seed. */
function load(rules: GameRules, session: Session, entry: Of<'start' | 'load'>, saved: Session): Advanced {
  const { play, config, time } = saved
  if (!play || play.result) return refusal('wrong-phase', phrase('That game is over.'))
  if (
    entry.seats.length !== play.seats.length ||
    entry.seats.some(({ playerId }) => !seatOf(play.seats, playerId))
  )
    return refusal('malformed', phrase('A saved game goes on with the seats that it had.'))
  const startedAt = session.revision + 1
  const changing = new PlayChange(
    { rules, config, revision: startedAt, now: time },
    {
      ...play,
      ...(play.turns && { turns: { ...play.turns, offer: null, takeBackTo: {} } }),
      seed: entry.seed,
      ...(play.seedHash && { seedHash: seedHashOf(entry.seed) }),
      startedAt,
      seats: play.seats.map((seat) => ({ ...seat, standIn: false })),
      awaited: play.awaited.map((awaited) => ({ ...awaited, since: startedAt, activeAt: time })),
      awaySince: {},
      paused: false,
      undoTo: null,
      hostUndoTo: undefined,
      isLoaded: true,
    },
  )
  changing.changeSeats(entry.seats)
  return played(
    { ...session, phase: 'playing', config, rematches: 0, deckChosenBy: undefined },
    { ...entry, at: time },
    changing.finish(),
  )
}

function start(rules: GameRules, session: Session, entry: Of<'start'>, past?: Session): Advanced {
  if (session.phase === 'playing') return ALREADY_PLAYING
  if (entry.earlier) return past ? load(rules, session, entry, past) : GAME_ERROR
  const config =
    checkVersion(rules, versionOf(rules.validator, entry)) ??
    parse(rules.validator.config, entry.config, 'bad-settings')
  if (!config.ok) return config
  const startedAt = session.revision + 1
  const dealing = new PlayChange(
    { rules, config: config.value, revision: startedAt, now: 0 },
    {
      seed: entry.seed,
      ...(entry.seedHash && { seedHash: entry.seedHash }),
      ...(entry.contentHash && rules.pinned && { contentHash: entry.contentHash }),
      ...(entry.edition && { edition: entry.edition }),
      ...(entry.version !== undefined && { version: entry.version }),
      ...(entry.isSlow && { rate: SLOW_RATE }),
      seats: entry.seats,
      startedAt,
      state: null,
      timers: [],
      awaited: [],
      awaySince: {},
      paused: false,
      undoTo: null,
      result: null,
    },
  )
  const refused = checkSeatCount(rules, entry.seats) ?? dealing.deal(entry.material)
  if (refused) return refused
  const rematches = session.phase === 'results' ? session.rematches + 1 : 0
  return played(
    { ...session, phase: 'playing', config: config.value, rematches },
    { ...entry, at: 0 },
    dealing.finish(),
  )
}

function configure(rules: GameRules, session: Session, entry: Of<'config'>): Advanced {
  if (session.phase !== 'setup')
    return refusal('wrong-phase', phrase('Go back to setup to change the settings.'))
  const config = parse(rules.validator.config, entry.config, 'bad-settings')
  if (!config.ok) return config
  const unchanged = JSON.stringify(config.value) === JSON.stringify(session.config)
  return applied(
    session,
    { ...entry, config: config.value },
    {
      config: config.value,
      play: unchanged ? session.play : null,
      ...(!entry.isForAge && rules.manifest.settingsByAge && { isChosen: true }),
      ...(entry.deckChosenBy && { deckChosenBy: entry.deckChosenBy }),
    },
  )
}

function checkMover(rules: GameRules, play: Play, { type, playerId }: Of<'move'>): Refusal | undefined {
  const by = moveRule(rules.validator, type)?.by
  if (!by) return UNKNOWN_MOVE
  if (by === 'host') return undefined
  const seat = seatOf(play.seats, playerId)
  if (!seat || !(isInGame(seat) || seat.standIn))
    return refusal('not-your-seat', phrase('You are not in this game.'))
  if (by === 'turn' && !awaitedOf(play, playerId))
    return refusal('not-your-turn', phrase('It is not your turn yet.'))
}

function move(moment: Moment, session: Session, play: Play, entry: Of<'move'>): Advanced {
  const refused = checkMover(moment.rules, play, entry)
  if (refused) return refused
  const changing = new PlayChange(moment, play)
  const moved = changing.move(entry.type, entry.playerId, entry.data, entry.byBot ?? false)
  return moved.ok ? played(session, { ...entry, data: moved.data }, changing.finish()) : moved
}

/** Takes away what made a timer due, without asking the rules again, so that it cannot fire for ever. */
function withoutTimer(play: Play, timer: Timer, now: number): Play {
  const { name, key } = timer
  const { [key]: _, ...othersAway } = play.awaySince
  return {
    ...play,
    timers: play.timers.filter((other) => other !== timer),
    awaited: play.awaited.map((player) => ({ ...player, activeAt: now })),
    ...(name === ABSENCE_TIMER && play.edition && { awaySince: othersAway }),
    ...(name === FLAG_TIMER && {
      seats: play.seats.map((seat) => (seat.playerId === key ? { ...seat, status: 'resigned' } : seat)),
    }),
  }
}

function fireTimer(moment: Moment, session: Session, play: Play, entry: Of<'timer'>): Advanced {
  const timer = nextTimer(play)
  if (timer?.due !== entry.at) return refusal('stale', phrase('No timer is due at that time.'))
  const dropped = (): Applied => {
    const rest = withoutTimer(play, timer, entry.at)
    const result = timer.name === FLAG_TIMER ? resultOfBrokenFlag(moment, rest) : null
    const noted: Entry = play.contentHash ? { ...entry, isDropped: true } : entry
    return played(session, noted, result ? { ...rest, result, awaited: [], timers: [] } : rest)
  }
  if (entry.isDropped && play.contentHash) return dropped()
  try {
    const changing = new PlayChange(moment, play)
    changing.fire(timer)
    return played(session, entry, changing.finish())
  } catch (fault) {
    return { ...dropped(), fault }
  }
}

function changeSeat(
  moment: Moment,
  session: Session,
  play: Play,
  entry: Of<'resign' | 'skip' | 'stand-in'>,
): Advanced {
  const seat = seatOf(play.seats, entry.playerId)
  if (!seat || !isInGame(seat)) return refusal('not-your-seat', phrase('That player is not in this game.'))
  const changing = new PlayChange(moment, play)
  if (entry.kind === 'resign') changing.resign([seat.playerId])
  if (entry.kind === 'skip') {
    if (!awaitedOf(play, seat.playerId))
      return refusal('not-your-turn', phrase("It is not {name}'s turn.", { name: seat.name }))
    changing.skip(seat.playerId)
  }
  const refused = entry.kind === 'stand-in' ? changing.standIn(seat.playerId) : undefined
  return refused ?? played(session, entry, changing.finish())
}

function undo(rules: GameRules, session: Session, play: Play, entry: Of<'undo'>, past?: Session): Advanced {
  const to = session.revision - entry.steps
  if (past?.revision !== to || !past.play || !undoableTo(play).includes(to)) return NOTHING_TO_UNDO
  // A teacher who goes back a step gives nobody a second try.
  const isTeachers = to === play.hostUndoTo || (rules.validator.isForCrowds && play.seats.length > 1)
  // The clock goes back too, since the deadlines in the earlier state are in game time.
  const changing = new PlayChange(momentOf(rules, session, past.time), {
    ...past.play,
    ...(past.play.turns && { turns: { ...past.play.turns, offer: null } }),
    paused: play.paused,
    awaited: [],
    undos: (play.undos ?? 0) + 1,
    ...((play.isRetried || !isTeachers) && { isRetried: true }),
  })
  const refused = play.edition && changing.unlearn(play.state)
  if (refused) return refused
  if (past.play.seats !== play.seats) changing.changeSeats(play.seats)
  return played(session, { ...entry, at: past.time }, changing.finish())
}

function apply(rules: GameRules, session: Session, entry: Entry, past?: Session): Advanced {
  const { phase, play } = session
  if (entry.kind === 'start') return start(rules, session, entry, past)
  if (entry.kind === 'load') return load(rules, session, entry, session)
  if (entry.kind === 'config') return configure(rules, session, entry)
  if (entry.kind === 'setup') {
    if (phase === 'setup') return refusal('ignored', phrase('You are already in setup.'))
    return applied(session, entry, {
      phase: 'setup',
      play: play && !play.result ? { ...play, paused: true } : null,
    })
  }
  if (!play || play.result) return NOT_PLAYING
  if (entry.kind === 'resume') {
    if (!play.paused) return refusal('ignored', phrase('The game is not paused.'))
    return applied(session, entry, { phase: 'playing', play: { ...play, paused: false } })
  }
  if (phase !== 'playing') return NOT_PLAYING
  const moment = momentOf(rules, session, entry.at)
  switch (entry.kind) {
    case 'pause':
      return play.paused
        ? refusal('ignored', PAUSED.message)
        : applied(session, entry, { play: { ...play, paused: true } })
    case 'move':
      return play.paused ? PAUSED : move(moment, session, play, entry)
    case 'timer':
      return fireTimer(moment, session, play, entry)
    case 'undo':
      return undo(rules, session, play, entry, past)
    case 'offer':
    case 'reply': {
      const turns =
        entry.kind === 'offer'
          ? withOffer(play, entry.offer, entry.playerId, moment.revision)
          : withReply(play, entry.playerId, entry.accepts)
      return 'ok' in turns
        ? turns
        : played(session, entry, new PlayChange(moment, { ...play, turns }).finish())
    }
    case 'seats': {
      const changing = new PlayChange(moment, play)
      changing.changeSeats(entry.seats)
      return played(session, entry, changing.finish())
    }
    default:
      return changeSeat(moment, session, play, entry)
  }
}

/**
 * Applies one entry. Pure, and never throws: a game that throws costs this one entry.
 * `past` is the session that an undo goes back to, or that a loaded game goes on from.
 */
export function advance(rules: GameRules, session: Session, entry: Entry, past?: Session): Advanced {
  try {
    const isOwnPin = entry.kind === 'config' || (entry.kind === 'start' && !entry.earlier)
    return apply(rulesFor(rules, isOwnPin ? entry : (past ?? session).play), session, entry, past)
  } catch (fault) {
    // A sandbox says which limit was passed.
    const isExplained = isRefusal(fault) && fault.code === GAME_ERROR.code
    return { ...GAME_ERROR, ...(isExplained && { message: fault.message }), fault }
  }
}
