export interface LegalMove {
  label: string
  move: unknown
}

/** What one player of a module may see. */
export interface ModuleHand {
  /** From `game_state_for`. Without that, it is the first state. */
  state: unknown
  /** From `legal_moves`; null if the module has none. */
  moves: LegalMove[] | null
}

/** The view of every module's game. */
export interface ModuleView {
  first: unknown
  round: number
  /** In the order of the seats. */
  score: [number, number]
  /** The latest `round_result`s, oldest first. */
  rounds: { round: number; result: unknown }[]
  /** In game time. */
  deadline: number | null
  /** What the module allows for a move; 0 with no limit. */
  limitSeconds: number
  /** By player id, for the viewer's own players alone. */
  hands: Record<string, ModuleHand>
}
