import { phrase } from '@/lib/language/phrase'
import type { Given, Question } from '@/lib/questions/question'

/** How a game of rounds is run. It may depend on the settings and on how many play. */
export interface Pace {
  /** For each question: none, a number, or the question's own time where it has one and else that number. */
  seconds: number | null
  usesOwnTimes?: boolean
  /** How long an answer is shown before the next question, or null to wait for the host. A lone player presses Next. */
  revealMs: number | null
  /** A right answer earns 500 to 1,000 points by its speed, instead of 1. */
  rewardsSpeed?: boolean
  forgivesAccents?: boolean
  /** The questions that at least half of the people missed are asked once more at the end, for no points. */
  asksMissesAgain?: boolean
  /** Each screen orders the choices in its own way. */
  shufflesEachScreen?: boolean
  /** In a small group, players see each other's choices and scores at each reveal. */
  showsEveryPick?: boolean
  teams?: number
  /** The seats' own teams are kept, and `teams` is the least that there may be. */
  keepsGroups?: boolean
  /** Nobody is told how they did until the end, and a lone player does not set the pace. */
  isTest?: boolean
}

export interface Mark {
  given: Given
  isRight: boolean
  points: number
  /** How long it took. A game of the engine's first edition does not say. */
  ms?: number
}

export interface Sheet {
  score: number
  streak: number
  team: number | null
  /** The question at which the player joined. */
  from: number
  /** By question, for those that are closed. Null is no answer. */
  marks: (Mark | null)[]
  /** The later questions that the player was not there for. */
  excused?: number[]
  /** The polls and warm-ups among those that they were there for. */
  unscored?: number[]
}

export const wasAsked = ({ from, marks, excused }: Sheet, question: number): boolean =>
  question >= from && question < marks.length && !excused?.includes(question)

export const wasScored = (sheet: Sheet, question: number): boolean =>
  wasAsked(sheet, question) && !sheet.unscored?.includes(question)

export interface Standing {
  playerId: string
  score: number
  rank: number
}

export interface TeamStanding {
  team: number
  /** What a member who was asked everything has on average, so that neither size nor absence counts. */
  score: number
  rank: number
}

/** How the last question went. It is worked out once, since hundreds of views are made from it. */
export interface Tally {
  /** By choice. */
  counts: number[]
  rightCount: number
  playerCount: number
  leaders: Standing[]
  /** How many share the lead, where they are too many to name. */
  sharingLead?: number
  teams: TeamStanding[]
}

export interface RoundsState {
  title: string
  questions: Question[]
  /** The questions in the order of asking. A missed one can come twice. */
  order: number[]
  /** A position in `order`. It names the question that a move answers. */
  at: number
  phase: 'question' | 'reveal' | 'over'
  openedAt: number
  deadline: number | null
  /** For the current question, marked but secret until the reveal. Null for a player who was passed over. */
  answers: Record<string, Mark | null>
  /** What players have ticked or typed and not sent. It counts if the question closes first. */
  drafts?: Record<string, Given>
  /**
   * Those whom the current question has passed over for not being there. A game of the engine's first edition has no
   * such list, and counts every absence as a wrong answer.
   */
  excused?: string[]
  /** What each bot will answer. A bot sees only its view, so its knowledge has to be dealt to it. */
  botAnswers: Record<string, Given>
  sheets: Record<string, Sheet>
  tally: Tally | null
}

export const TEAMS = [
  { name: phrase('Foxes'), picture: 'fox', color: 'orange' },
  { name: phrase('Whales'), picture: 'whale', color: 'blue' },
  { name: phrase('Frogs'), picture: 'frog', color: 'green' },
  { name: phrase('Unicorns'), picture: 'unicorn', color: 'pink' },
  { name: phrase('Bees'), picture: 'honeybee', color: 'gold' },
  { name: phrase('Octopuses'), picture: 'octopus', color: 'purple' },
  { name: phrase('Crabs'), picture: 'crab', color: 'red' },
  { name: phrase('Turtles'), picture: 'turtle', color: 'teal' },
  { name: phrase('Tigers'), picture: 'tiger-face', color: 'orange' },
  { name: phrase('Penguins'), picture: 'penguin', color: 'blue' },
  { name: phrase('Parrots'), picture: 'parrot', color: 'green' },
  { name: phrase('Flamingos'), picture: 'flamingo', color: 'pink' },
] as const

export const teamOf = (team: number): (typeof TEAMS)[number] => TEAMS[team] ?? TEAMS[0]

export function currentQuestion({ questions, order, at }: RoundsState): Question {
  const question = questions[order[at] ?? -1]
  if (!question) throw new Error('No question is being asked.')
  return question
}

export const isSecondLook = ({ questions, at }: RoundsState): boolean => at >= questions.length
