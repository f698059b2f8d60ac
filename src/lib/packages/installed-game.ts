import type { GameManifest, GameRules } from '@/lib/arcade/game/manifest'
import type { GameValidator, RulesContext, Verdict } from '@/lib/arcade/game/validator'
import { isRefusal, refusal, RefusalError, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { Happening } from './boundary'
import { Caller, type Held } from './caller'
import { describedValidator, manifestOf, schemaOf } from './described'
import type { Release } from './release'
import { PackageFault } from './sandbox/fault'
import type { Sandbox } from './sandbox/sandbox'

const NO_SUCH_VERSION = refusal(
  'game-error',
  phrase('This game was played with a version that this arcade does not have.'),
)

/** Timers and bots need no player to set them off, so they could fill a server without ever passing a limit. */
const UNPROMPTED_SHARE = 0.5
const UNPROMPTED_BURST_MS = 2000

/** Where an installed game's versions come from: a server's database, or a browser's arcade. */
export interface Shelf {
  /** The one that serves new games. */
  current(): Release
  find(contentHash: string): Release | undefined
  open(release: Release): Sandbox
  /** Other games are being played on this thread, in real time. */
  isShared?: boolean
  /** What the arcade says of it now, over what the version says of itself. */
  amend?(manifest: GameManifest): GameManifest
  /** Why it takes no new game, or no move. */
  refusalOf?(happening: 'deal' | 'move'): Refusal | undefined
  onFault?(fault: PackageFault, release: Release): void
}

interface Version {
  release: Release
  caller: Caller
  rules: GameRules
}

/** All the versions of one package, as one game. Nothing is loaded until its rules are called. */
class InstalledGame implements GameRules {
  readonly #shelf: Shelf
  readonly #live: InstalledGame | undefined
  readonly #versions = new Map<string, Version>()
  readonly #sandboxes = new Map<string, Sandbox>()
  #patient: InstalledGame | undefined
  #credit = { ms: UNPROMPTED_BURST_MS, at: 0 }

  /** With `live`, it is that game's patient twin. */
  constructor(shelf: Shelf, live?: InstalledGame) {
    this.#shelf = shelf
    this.#live = live
  }

  get manifest(): GameManifest {
    const { manifest } = this.pinned(this.#shelf.current().contentHash)
    return this.#shelf.amend?.(manifest) ?? manifest
  }

  get validator(): GameValidator {
    return this.pinned(this.#shelf.current().contentHash).validator
  }

  readonly pinned = (contentHash: string): GameRules => this.#version(contentHash).rules

  readonly forReplay = (): GameRules =>
    this.#live ? this : (this.#patient ??= new InstalledGame(this.#shelf, this))

  #sandboxOf(release: Release): Sandbox {
    if (this.#live) return this.#live.#sandboxOf(release)
    const sandbox = this.#sandboxes.get(release.contentHash) ?? this.#shelf.open(release)
    this.#sandboxes.set(release.contentHash, sandbox)
    return sandbox
  }

  #version(contentHash: string): Version {
    const known = this.#versions.get(contentHash)
    if (known) return known
    const release = this.#shelf.find(contentHash)
    if (!release) throw new RefusalError(NO_SUCH_VERSION)
    const sandbox: Sandbox = (...call) => this.#sandboxOf(release)(...call)
    const caller = new Caller(sandbox, this.#live !== undefined, (fault) =>
      this.#shelf.onFault?.(fault, release),
    )
    const { pinned, forReplay } = this
    const rules = {
      manifest: manifestOf(release),
      validator: this.#validatorOf(release, caller),
      pinned,
      forReplay,
    }
    this.#versions.set(contentHash, { release, caller, rules })
    return { release, caller, rules }
  }

  /** A state is always given to the version that dealt it, whichever validator is asked. */
  #held(state: unknown): [Caller, Held] {
    // Only `getInitialState` below makes this game's states.
    const held = state as Held
    return [this.#version(held.contentHash).caller, held]
  }

  #apply(state: unknown, happening: Happening, context: RulesContext<object>): { data?: unknown } | Refusal {
    const { kind } = happening
    const refused = !this.#live && (kind === 'deal' || kind === 'move') && this.#shelf.refusalOf?.(kind)
    const [caller, held] = this.#held(state)
    return refused || caller.apply(held, happening, context)
  }

  #unprompted<Value>(release: Release, work: () => Value): Value {
    if (this.#live || !this.#shelf.isShared) return work()
    const began = performance.now()
    const { ms, at } = this.#credit
    const credit = Math.min(UNPROMPTED_BURST_MS, ms + (began - at) * UNPROMPTED_SHARE)
    if (credit < 0) {
      const fault = new PackageFault('time', 'Its timers and bots took more than half of the server’s time.')
      this.#shelf.onFault?.(fault, release)
      throw fault
    }
    try {
      return work()
    } finally {
      this.#credit = { ms: credit - (performance.now() - began), at: began }
    }
  }

  #validatorOf(release: Release, own: Caller): GameValidator {
    const { description, contentHash } = release
    const verdict = (...change: [unknown, Happening, RulesContext<object>]): Verdict => {
      const applied = this.#apply(...change)
      return isRefusal(applied) ? applied : undefined
    }
    const on =
      <Rest extends unknown[], Value>(ask: (caller: Caller, held: Held, ...rest: Rest) => Value) =>
      (state: unknown, ...rest: Rest): Value =>
        ask(...this.#held(state), ...rest)
    /** These are asked while a game is being stored, which a package must not be able to stop. */
    const orElse = <Value>(otherwise: Value, read: () => Value): Value => {
      try {
        return read()
      } catch (fault) {
        if (fault instanceof PackageFault) return otherwise
        throw fault
      }
    }
    const config = schemaOf<object>((given) => {
      try {
        const settled = given === undefined ? { value: description.form.defaults } : own.settle(given)
        return isRefusal(settled) ? settled : { ok: true, value: settled.value }
      } catch (fault) {
        if (fault instanceof PackageFault) return refusal('bad-settings', fault.message)
        throw fault
      }
    })
    const settle = (given: object, isAdjusting?: boolean) =>
      orElse(undefined, () => Object(own.settle(given, isAdjusting)))
    const hooks: Partial<GameValidator> = {
      adjustSettings: (changes) => settle(changes, true)?.value ?? changes,
      isCooperative: (chosen) => settle(chosen)?.isCooperative ?? false,
      skip: (state, context) => void verdict(state, { kind: 'skip' }, context),
      onSeatsChanged: (state, context) => void verdict(state, { kind: 'seats' }, context),
      onUndo: (state, undone, context) =>
        verdict(state, { kind: 'undo', undone: this.#held(undone)[1].json }, context),
      scores: on((caller, held, context) => caller.read('scores', held, context)),
      progress: on((caller, held, context) => orElse(0, () => caller.read('progress', held, context))),
      titleOf: on((caller, held) =>
        orElse('', () => caller.read('titleOf', held, { config: {}, seats: [], now: 0 })),
      ),
      answersOf: on((caller, held, playerId, context) =>
        orElse([], () => caller.read('answersOf', held, { ...context, playerId })),
      ),
      bot: (view, context) => this.#unprompted(release, () => own.choose('bot', view, context)),
      remember: (view, context) => own.remember(view, context),
      simulateHost: (view, context) => own.choose('simulateHost', view, context),
    }
    const fireOf =
      (name: string): GameValidator['timers'][string] =>
      (state, context, key) =>
        this.#unprompted(release, () => verdict(state, { kind: 'timer', name, key }, context))
    return {
      ...describedValidator(description, config),
      ...Object.fromEntries(
        Object.entries(hooks).filter(([hook]) => description.hooks.some((has) => has === hook)),
      ),
      timers: Object.fromEntries(description.timers.map((name) => [name, fireOf(name)])),
      getInitialState(context) {
        const held: Held = { contentHash, json: 'null' }
        return verdict(held, { kind: 'deal' }, context) ?? held
      },
      validateMove: (state, { type, data }, context) => {
        const next = { ...this.#held(state)[1] }
        const applied = this.#apply(next, { kind: 'move', type, data }, context)
        return isRefusal(applied) ? applied : { ok: true, state: next, data: applied.data }
      },
      turn: on((caller, held, context) => caller.factsOf(held, context).turn),
      step: on((caller, held, playerId) => {
        const { turn, steps } = caller.factsOf(held)
        return steps[turn.indexOf(playerId)] ?? ''
      }),
      showMs: on((caller, held) => caller.factsOf(held).showMs ?? 0),
      result: on((caller, held, context) => caller.factsOf(held, context).result),
      isGameComplete: on((caller, held, context) => caller.factsOf(held, context).result !== null),
      view: on((caller, held, viewer, context) => caller.view(held, viewer, context)),
      scrambleSecrets: description.hasSecrets
        ? on(
            (caller, held, viewer, context) => void caller.apply(held, { kind: 'scramble', viewer }, context),
          )
        : 'none',
    }
  }
}

export const installedGame = (shelf: Shelf): GameRules => new InstalledGame(shelf)

/** A package that has only this version. */
export function soleVersion(release: Release, sandbox: Sandbox, onFault?: Shelf['onFault']): GameRules {
  const find = (contentHash: string): Release | undefined =>
    contentHash === release.contentHash ? release : undefined
  return installedGame({ current: () => release, find, open: () => sandbox, onFault })
}
