import type * as z from 'zod'
import type { GameManifest } from '@/lib/arcade/game/manifest'
import { knownForms } from '@/lib/arcade/game/setting-fields'
import type { GameValidator } from '@/lib/arcade/game/validator'
import type { Parsed } from '@/lib/arcade/protocol/parse'
import { RefusalError } from '@/lib/arcade/protocol/refusal'
import type { Description } from './boundary'
import { fileAddress, NO_AUTHOR, type Release } from './release'

const ICON = 'puzzle-piece'

export function manifestOf({ manifest, contentHash }: Release): GameManifest {
  const { name, displayName, description, minPlayers, maxPlayers, ages, color, category, files } = manifest
  const { practiceBreak, untimed, onePlayerPerDevice, version, author, license } = manifest
  const cover = files.cover ? fileAddress(contentHash, files.cover) : `/pictures/${ICON}.svg`
  return {
    ...{ name, displayName, description, minPlayers, maxPlayers, ages, color, category },
    ...{ practiceBreak, untimed, onePlayerPerDevice },
    icon: ICON,
    longDescription: description,
    difficulty: 'beginner',
    chips: manifest.tags,
    available: true,
    installed: { version, contentHash, author: author.name === NO_AUTHOR ? '' : author.name, license, cover },
  }
}

/** As much of a schema as the engine uses. The real one is on the far side of the boundary. */
export function schemaOf<Value>(read: (input: unknown) => Parsed<Value>): z.ZodType<Value> {
  const schema = {
    safeParse(input: unknown) {
      const parsed = read(input)
      if (parsed.ok) return { success: true, data: parsed.value }
      return {
        success: false,
        error: { issues: [{ path: [], message: parsed.message.replace(/\.?$/, '.') }] },
      }
    },
    parse(input: unknown) {
      const parsed = read(input)
      if (!parsed.ok) throw new RefusalError(parsed)
      return parsed.value
    },
    nullable: () => schema,
  }
  return schema as unknown as z.ZodType<Value>
}

const anything = <Value>(): z.ZodType<Value> => schemaOf((value) => ({ ok: true, value: value as Value }))

function elsewhere(): never {
  throw new Error('These rules run on the server.')
}

/** A validator with a package's shape and none of its behaviour, which is all that a room's page needs. */
export function describedValidator(
  { form, moves, timers, hooks, lateMoves, hasSecrets }: Description,
  config: z.ZodType<object> = anything(),
): GameValidator {
  knownForms.set(config, form)
  const asked = hooks.filter(
    (hook) => hook !== 'presence' && hook !== 'adjustSettings' && hook !== 'isCooperative',
  )
  return {
    ...Object.fromEntries(asked.map((hook) => [hook, elsewhere])),
    // A game's own version is for its rules to read. Which rules those are is settled by the content hash.
    version: 1,
    config,
    defaultConfig: form.defaults,
    moves: Object.fromEntries(
      Object.entries(moves).map(([type, by]) => [type, { by, schema: anything(), apply: elsewhere }]),
    ),
    timers: Object.fromEntries(timers.map((name) => [name, elsewhere])),
    lateMoves,
    // Each frame checks what it is sent with the real schema.
    ...(hooks.includes('presence') && { presence: anything() }),
    scrambleSecrets: hasSecrets ? elsewhere : 'none',
    getInitialState: elsewhere,
    validateMove: elsewhere,
    isGameComplete: elsewhere,
    turn: elsewhere,
    view: elsewhere,
    result: elsewhere,
  }
}
