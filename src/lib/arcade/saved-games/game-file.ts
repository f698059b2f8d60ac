import { sha256 } from '@noble/hashes/sha2'
import { bytesToHex } from '@noble/hashes/utils'
import * as z from 'zod'
import { parsingJson } from '@/lib/json-slices'
import { phrase } from '@/lib/language/phrase'
import { atOnce, type Job } from '@/lib/slices'
import { LIMITS } from '../protocol/limits'
import { parse } from '../protocol/parse'
import { isRefusal, refusal, type Refusal } from '../protocol/refusal'
import type { Entry } from '../engine/entry'
import { flatten } from './flatten'
import type { GameRules } from '../game/manifest'
import type { ReplayOptions } from './replay'
import { readEntry, replayingSaved, unreadGameSchema, type SavedGame } from './saved-game'
import type { Session } from '../engine/session'

const FORMAT = 'abacade-game'
const FORMAT_VERSION = 1
const CHECK_BYTES = 3

const broken = (message: string): Refusal => refusal('malformed', message)
const NOT_A_GAME = broken(phrase('That is not a saved game of Abacade.'))
export const FILE_TOO_LARGE: Refusal = refusal(
  'too-large',
  phrase('A saved game can be at most {savedGameBytes} MB.', {
    savedGameBytes: LIMITS.savedGameBytes / 1_000_000,
  }),
)

const fileSchema = unreadGameSchema.extend({ formatVersion: z.int().min(1), length: z.int().min(1) })
export type GameFile = z.infer<typeof fileSchema>

const sortedKeys = (_: string, value: unknown): unknown =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value

/** Finds an edit that the rules would allow. It is no signature: a loaded game is in nobody's records. */
function checkOf(entry: object, index: number): string {
  return bytesToHex(sha256(`${index} ${JSON.stringify(entry, sortedKeys)}`).slice(0, CHECK_BYTES))
}

/** One entry to a line, so that a file which is cut off can say where. */
export function writeGameFile({ game, version, entries }: SavedGame): string {
  const flat = flatten(entries)
  const head = JSON.stringify({
    format: FORMAT,
    formatVersion: FORMAT_VERSION,
    game,
    version,
    length: flat.length,
  })
  const lines = flat.map((entry, index) => JSON.stringify({ ...entry, check: checkOf(entry, index) }))
  return `${head.slice(0, -1)},"entries":[\n${lines.join(',\n')}\n]}\n`
}

/** Undefined if it is not JSON. */
function* tryJson(text: string): Job<{ value: unknown } | Refusal | undefined> {
  try {
    return { value: yield* parsingJson(text) }
  } catch (fault) {
    return isRefusal(fault) ? refusal(fault.code, fault.message) : undefined
  }
}

function* explainBreak(text: string): Job<Refusal> {
  if (!text.includes(`"${FORMAT}"`)) return NOT_A_GAME
  const [head = '', ...lines] = text.split('\n', LIMITS.savedGameEntries + 1)
  if (!head.trimEnd().endsWith('"entries":['))
    return broken(phrase('The file is cut off or damaged: it is not whole JSON.'))
  let whole = 0
  while (yield* tryJson((lines[whole] ?? '').replace(/,\s*$/, ''))) yield void whole++
  return broken(phrase('The file is cut off or damaged at entry {number}.', { number: whole + 1 }))
}

/** Reads as far as which game it is. `openGameFile` checks the entries, with that game's rules. */
export function* readingGameFile(text: string): Job<({ ok: true } & GameFile) | Refusal> {
  if (text.length > LIMITS.savedGameBytes) return FILE_TOO_LARGE
  const plain = text.replace(/^\ufeff/, '')
  const read = (yield* tryJson(plain)) ?? (yield* explainBreak(plain))
  if (isRefusal(read)) return read
  const json = read.value
  const { format, formatVersion } = Object(json)
  if (format !== FORMAT) return NOT_A_GAME
  if (formatVersion > FORMAT_VERSION)
    return refusal('stale', phrase('This game was saved by a newer version of Abacade. Update to open it.'))
  const file = parse(fileSchema, json)
  return file.ok ? { ok: true, ...file.value } : file
}

export function readGameFile(text: string): ({ ok: true } & GameFile) | Refusal {
  return atOnce(readingGameFile(text))
}

export interface OpenedGame extends SavedGame {
  ok: true
  session: Session
}

/** The entries up to the first that is misshapen, with that one if it has only been edited. */
function* soundEntries({ entries: written, length }: GameFile): Job<{ entries: Entry[]; flaw?: Refusal }> {
  const entries: Entry[] = []
  for (const [index, line] of written.entries()) {
    const { check, ...rest } = Object(typeof line === 'string' ? null : line)
    const entry = readEntry(rest, index)
    if (!entry.ok) return { entries, flaw: entry }
    entries.push(entry.value)
    if (check !== checkOf(rest, index))
      return {
        entries,
        flaw: broken(
          phrase('Entry {number} was changed or moved after the game was saved.', { number: index + 1 }),
        ),
      }
    yield
  }
  if (entries.length === length) return { entries }
  const next = Math.min(entries.length, length) + 1
  return {
    entries,
    flaw: broken(
      entries.length < length
        ? phrase('Entry {next} is missing: the game was saved with {length}.', { next, length })
        : phrase('Entry {next} is extra: the game was saved with {length}.', { next, length }),
    ),
  }
}

/** Refuses with the first entry that fails, and why. */
export function* openingGameFile(
  rules: GameRules,
  file: GameFile,
  onApplied?: ReplayOptions['onApplied'],
): Job<OpenedGame | Refusal> {
  const { entries, flaw } = yield* soundEntries(file)
  const saved = { game: file.game, version: file.version, entries }
  const replayed = yield* replayingSaved(rules, saved, onApplied)
  if (!replayed.ok && (entries.length > 0 || replayed.code === 'stale')) return replayed
  return flaw ?? (replayed.ok ? { ...saved, ...replayed } : replayed)
}

export function openGameFile(rules: GameRules, file: GameFile): OpenedGame | Refusal {
  return atOnce(openingGameFile(rules, file))
}
