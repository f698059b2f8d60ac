import type { Entry } from '@/lib/arcade/engine/entry'
import { awaitedOf, type Session } from '@/lib/arcade/engine/session'
import { SPECTATOR } from '@/lib/arcade/engine/view'
import type { GameRules } from '@/lib/arcade/game/manifest'
import { Random } from '@/lib/arcade/game/random'
import { listenedTo, WON } from '@/lib/arcade/game/search'
import type { BotLevel } from '@/lib/arcade/game/seat'
import { advance } from '@/lib/arcade/engine/advance'
import { replay } from '@/lib/arcade/saved-games/replay'

type MoveEntry = Entry & { kind: 'move'; playerId: string }

export interface Analysis {
  /** After so many entries, how far the first player was ahead: from -1, lost, to 1, won. */
  leads: { entries: number; lead: number }[]
  /** The moves that lost most, in the order of play. Each came after so many entries, and was its player's nth. */
  slips: { entries: number; playerId: string; nth: number; loss: number; made: Entry; better: Entry }[]
}

interface Choice {
  entries: number
  before: Session
  made: MoveEntry
}

interface Judged extends Choice {
  /** For the first player, in the game's own units. */
  value: number | undefined
  isTold: boolean
  better: Entry | undefined
}

const MOST_SLIPS = 5
const LEAST_LOSS = 0.12
/** A longer game is searched less deeply, so that none takes much longer than another. */
const MOST_SEARCHED_HARD = 160

export const canBeAnalysed = ({ validator }: GameRules): boolean => validator.botThinks === true

function judge(rules: GameRules, choice: Choice, level: BotLevel): Judged {
  const { validator } = rules
  const { before, made } = choice
  const { playerId } = made
  const { seats = [], state } = before.play ?? {}
  const context = { config: before.config, seats, now: made.at }
  const isFirst = (id: string): boolean => id === seats[0]?.playerId
  // A bot that tells nothing of its search is judged by the scores.
  let value = validator
    .scores?.(state, context)
    .reduce((lead, row) => lead + (isFirst(row.playerId) ? 1 : -1) * (row.score ?? 0), 0)
  let isTold = false
  const random = listenedTo(new Random(`analysis:${choice.entries}`), (told) => {
    value = isFirst(playerId) ? told : -told
    isTold = true
  })
  const view = validator.view(state, { ...SPECTATOR, playerIds: [playerId] }, context)
  const wanted = validator.bot?.(view, { ...context, playerId, level, random, memory: undefined })
  const tried = wanted && advance(rules, before, { ...made, type: wanted.type, data: wanted.data })
  const differs = tried?.ok && JSON.stringify(tried.entry) !== JSON.stringify(made)
  return { ...choice, value, isTold, better: differs ? tried.entry : undefined }
}

/** The revision at which the turn that it answers began. */
const stepOf = ({ before, made }: Choice): number | undefined =>
  before.play ? awaitedOf(before.play, made.playerId)?.since : undefined

/** Games count in units of their own, so a lead is measured against the larger ones that this game saw. */
function scaleOf(judged: readonly Judged[]): (value: number) => number {
  const sizes = judged.map(({ value = 0 }) => Math.abs(value)).filter((size) => size > 0 && size < WON / 2)
  const unit = sizes.sort((a, b) => a - b)[Math.floor(sizes.length * 0.9)] ?? 1
  return (value) => (Math.abs(value) >= WON / 2 ? Math.sign(value) : 0.9 * Math.tanh(value / unit))
}

/** Asks the game's own bot about every move of a finished game between two. Null if the log does not replay. */
export function analyse(rules: GameRules, entries: readonly Entry[]): Analysis | null {
  const choices: Choice[] = []
  const replayed = replay(rules, entries, {
    onApplied({ entry }, before) {
      const playerId = entry.kind === 'move' ? entry.playerId : null
      if (
        entry.kind === 'move' &&
        playerId &&
        before.play?.awaited.some((each) => each.playerId === playerId)
      )
        choices.push({ entries: before.revision, before, made: { ...entry, playerId } })
    },
  })
  const { seats, result } = (replayed.ok && replayed.session.play) || {}
  if (!seats || !result) return null
  const level = choices.length > MOST_SEARCHED_HARD ? 'medium' : 'hard'
  const all = choices.map((choice) => judge(rules, choice, level))
  // A forced move is not searched, and the scores are in other units than the searches around it.
  const judged = all.some(({ isTold }) => isTold) ? all.filter(({ isTold }) => isTold) : all
  const scale = scaleOf(judged)
  const [first = 0, second = 0] = seats.map(
    ({ playerId }) => result.players.find((row) => row.playerId === playerId)?.rank,
  )
  // Giving up, or running out of time, says nothing of the position.
  const outcome = result.ending ? undefined : Math.sign(second - first) * WON

  const slips = judged.flatMap(({ entries: count, before, made, value = 0, better }, at) => {
    const { playerId } = made
    // Where both choose at once, what a move did shows only at its player's next.
    const isTogether = (judged[at + 1]?.before.play?.awaited ?? []).some(
      ({ since }) => since <= before.revision,
    )
    const later = judged.slice(at + 1).find((next) => !isTogether || next.made.playerId === playerId)
    const after = later?.value ?? outcome ?? value
    const loss = ((scale(value) - scale(after)) * (playerId === seats[0]?.playerId ? 1 : -1)) / 2
    const nth = choices.filter((each) => each.made.playerId === playerId && each.entries <= count).length
    return better && loss >= LEAST_LOSS ? [{ entries: count, playerId, nth, loss, made, better }] : []
  })
  return {
    leads: [
      ...judged.map((choice) => {
        // Where both choose at once, each hopes for the best, and the truth lies between them.
        const both = judged.filter((other) => stepOf(other) === stepOf(choice))
        const sum = both.reduce((all, { value = 0 }) => all + scale(value), 0)
        return { entries: choice.entries, lead: sum / both.length }
      }),
      ...(outcome === undefined ? [] : [{ entries: entries.length, lead: scale(outcome) }]),
    ],
    slips: slips
      .sort((a, b) => b.loss - a.loss)
      .slice(0, MOST_SLIPS)
      .sort((a, b) => a.entries - b.entries),
  }
}
