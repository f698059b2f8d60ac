/** The abacus that everybody watches. */
export interface Board {
  value: number
  columns: number
  /** The sum being worked through, and how many of its steps are done. */
  sum: { terms: number[]; done: number } | null
  /** The pupil who may move its beads. */
  holder: string | null
}

export interface Work {
  value: number
  isRight: boolean
}

export interface Task {
  /** Counts the lesson's tasks from 1. */
  number: number
  /** A single one is a number to show. */
  terms: number[]
  columns: number
  answer: number
  isRevealed: boolean
  /** By player id, from a pupil's first bead on. */
  work: Record<string, Work>
  /** Who had it right before the answer was shown. */
  solvers: string[]
  /** The pupils, shuffled for the projector. */
  wallOrder: string[]
}

export interface State {
  board: Board
  /** While there is one, it takes the place of the board. */
  task: Task | null
  tasksSet: number
  /** Tasks solved, by player id. */
  solved: Record<string, number>
  isOver: boolean
}

export interface TaskView extends Pick<Task, 'number' | 'terms' | 'columns'> {
  /** Null until it is revealed. */
  answer: number | null
  /** By player id: everybody's for the teacher, and their own for a pupil. */
  work: Record<string, Work>
  /** For the projector and other onlookers. */
  wall: { abacuses: Work[]; right: number } | null
}

export interface View {
  board: Board
  task: TaskView | null
  tasksSet: number
}
