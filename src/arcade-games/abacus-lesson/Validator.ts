import {
  defineValidator,
  ignore,
  isInGame,
  noData,
  phrase,
  refuse,
  seatOf,
  shareOutcome,
  stepsOf,
  totalOf,
  z,
  type GameManifest,
  type RulesContext,
  type Verdict,
} from 'abacade/sdk/rules'
import { columnsForSum, goToStep, moveBeads } from './board'
import { LARGEST, MOST_DIGITS, parseSum } from './sum'
import type { Board, State } from './types'
import { scrambleSecrets, view } from './view'

export const manifest: GameManifest = {
  name: 'abacus-lesson',
  displayName: phrase('Abacus Lesson'),
  icon: 'teacher',
  description: phrase('Move the beads on every screen, then let the whole class try.'),
  longDescription: phrase(
    'The host is the teacher. Move beads for all to see, step through a sum, hand the abacus to a pupil, or set a task and watch every abacus at once. Nobody is ranked.',
  ),
  minPlayers: 0,
  maxPlayers: 200,
  difficulty: 'beginner',
  ages: [5, 11],
  chips: [phrase('Whole class'), phrase('Adding and taking away')],
  color: 'teal',
  available: true,
  practiceBreak: null,
  lateJoin: true,
}

const config = z.object({
  columns: z
    .literal([1, 2, 3, 4, MOST_DIGITS])
    .default(3)
    .meta({ title: phrase('Rods'), description: phrase('A sum that needs more gets more.') }),
  showNumbers: z
    .boolean()
    .default(true)
    .meta({ title: phrase('Digits under the class abacus') }),
})

const beads = z.object({ value: z.int().min(0).max(LARGEST) })
const typed = z.object({ text: z.string() })

const MOVED_ON = ignore(phrase('The lesson has moved on.'))
const BOT_DELAYS = { easy: 3000, medium: 1800, hard: 900 }

const emptyBoard = (columns: number): Board => ({ value: 0, columns, sum: null, holder: null })

const checkFits = (value: number, { columns }: { columns: number }): Verdict =>
  value < 10 ** columns
    ? undefined
    : refuse(phrase('{value} needs more rods than this abacus has.', { value }))

function moveOnBoard({ board, task }: State, { value }: { value: number }): Verdict {
  return task ? MOVED_ON : (checkFits(value, board) ?? moveBeads(board, value))
}

/** All are shuffled again when somebody comes or goes, or the one abacus that changed would be known as theirs. */
function arrangeWall({ task }: State, { seats, random }: RulesContext<unknown>): void {
  if (!task) return
  const pupils = seats.filter(isInGame).map(({ playerId }) => playerId)
  const known = new Set(task.wallOrder)
  if (known.size !== pupils.length || !pupils.every((id) => known.has(id)))
    task.wallOrder = random.shuffle(pupils)
}

export const validator = defineValidator({
  version: 1,
  config,
  getInitialState: ({ config }): State => ({
    board: emptyBoard(config.columns),
    task: null,
    tasksSet: 0,
    solved: {},
    isOver: false,
  }),
  moves: (move) => ({
    MOVE_BEADS: move.host(beads, moveOnBoard),
    MOVE_HANDED_BEADS: move(beads, moveOnBoard),
    CLEAR: move.host(noData, (state, _data, { config }) => {
      state.board = { ...emptyBoard(config.columns), holder: state.board.holder }
      state.task = null
    }),
    SHOW_SUM: move.host(typed, (state, { text }, { config }) => {
      const parsed = parseSum(text)
      if (!parsed.ok) return parsed
      const { terms } = parsed
      const columns = columnsForSum(terms, config.columns)
      state.board = { value: 0, columns, sum: { terms, done: 0 }, holder: state.board.holder }
      state.task = null
    }),
    GO_TO_STEP: move.host(z.object({ done: z.int() }), ({ board }, { done }) => {
      if (!goToStep(board, done)) return ignore(phrase('There is no such step.'))
    }),
    HAND_TO: move.host(z.object({ pupil: z.string().nullable() }), (state, { pupil }, { seats }) => {
      if (state.task) return MOVED_ON
      if (pupil !== null && seatOf(seats, pupil)?.status !== 'here')
        return refuse(phrase('That pupil is not here just now.'))
      state.board.holder = pupil
    }),
    SET_TASK: move.host(typed, (state, { text }, context) => {
      const parsed = parseSum(text)
      if (!parsed.ok) return parsed
      const { terms } = parsed
      state.board = emptyBoard(context.config.columns)
      state.task = {
        number: ++state.tasksSet,
        terms,
        columns: columnsForSum(terms, context.config.columns),
        answer: totalOf(terms),
        isRevealed: false,
        work: {},
        solvers: [],
        wallOrder: [],
      }
      arrangeWall(state, context)
    }),
    WORK: move.anyTime(beads.extend({ task: z.int() }), ({ task, solved }, data, { playerId }) => {
      if (task?.number !== data.task) return MOVED_ON
      const isRight = data.value === task.answer
      task.work[playerId] = { value: data.value, isRight }
      if (isRight && !task.isRevealed && !task.solvers.includes(playerId)) {
        task.solvers.push(playerId)
        solved[playerId] = (solved[playerId] ?? 0) + 1
      }
      return checkFits(data.value, task)
    }),
    REVEAL: move.host(noData, ({ task }) => {
      if (!task || task.isRevealed) return ignore(phrase('There is no answer to show.'))
      task.isRevealed = true
    }),
    END_LESSON: move.host(noData, (state) => {
      state.isOver = true
    }),
  }),
  // A task waits for no pupil, so the engine never skips one or calls a stand-in. Bots need a turn to be asked.
  turn: ({ board, task }, { seats }) =>
    seats
      .filter(({ playerId, bot }) => (task ? bot !== null : playerId === board.holder))
      .map(({ playerId }) => playerId),
  step: ({ task, board }) => `${task?.number} ${board.sum?.terms.join()}`,
  view,
  scrambleSecrets,
  predict({ board, task }, move) {
    if (move.type === 'WORK') {
      const work = task?.number === move.data.task ? task.work[move.playerId] : undefined
      if (work) work.value = move.data.value
    }
    if (move.type === 'MOVE_BEADS' || move.type === 'MOVE_HANDED_BEADS') moveBeads(board, move.data.value)
    if (move.type === 'GO_TO_STEP') goToStep(board, move.data.done)
  },
  skip({ board }) {
    board.holder = null
  },
  onSeatsChanged(state, context) {
    const holder = seatOf(context.seats, state.board.holder)
    if (!holder || !isInGame(holder)) state.board.holder = null
    arrangeWall(state, context)
  },
  isCooperative: () => true,
  result({ isOver, solved }, { seats }) {
    if (!isOver) return null
    const scores = seats.map(({ playerId }) => ({ playerId, score: solved[playerId] ?? 0 }))
    const total = totalOf(scores.map(({ score }) => score))
    return {
      players: shareOutcome(scores, 'played'),
      scoreLabel: phrase('solved'),
      headline:
        total > 1
          ? phrase('Lesson over: {total} right answers!', { total })
          : phrase('That is the end of the lesson!'),
      cooperative: true,
      discreet: true,
      unrated: true,
    }
  },
  bot({ board, task }, { playerId, level }) {
    const delay = BOT_DELAYS[level]
    if (!task) {
      const next = board.sum && stepsOf(board.sum.terms)[board.sum.done]
      return next ? { type: 'MOVE_HANDED_BEADS', data: { value: next.after }, delay } : null
    }
    const work = task.work[playerId]
    // The last step from this value, so that a sum which passes it twice cannot go round in a circle.
    const next = stepsOf(task.terms).findLast(({ before }) => before === work?.value)
    return next && !work?.isRight
      ? { type: 'WORK', data: { task: task.number, value: next.after }, delay }
      : null
  },
  simulateHost({ board, task, tasksSet }, { seats }) {
    const data = {}
    if (task?.answer === null) return { type: 'REVEAL', data, delay: 8000 }
    if (task && tasksSet === 1) return { type: 'SET_TASK', data: { text: '8 + 7' } }
    if (task) return { type: 'END_LESSON', data }
    if (!board.sum)
      return board.value === 0
        ? { type: 'MOVE_BEADS', data: { value: 7 } }
        : { type: 'SHOW_SUM', data: { text: '7 + 6' } }
    const pupil = seats.find(({ status }) => status === 'here')?.playerId
    if (board.sum.done === 1 && pupil && !board.holder) return { type: 'HAND_TO', data: { pupil } }
    if (board.sum.done === stepsOf(board.sum.terms).length) return { type: 'SET_TASK', data: { text: '36' } }
    return { type: 'GO_TO_STEP', data: { done: board.sum.done + 1 }, delay: 4000 }
  },
})
