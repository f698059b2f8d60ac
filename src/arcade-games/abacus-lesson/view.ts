import { forEachPlayer, isInGame, type Random, type Seat, type Viewer } from 'abacade/sdk/rules'
import type { State, Task, TaskView, View, Work } from './types'

export const UNTOUCHED: Work = { value: 0, isRight: false }

const maySee = (viewer: Viewer, playerId: string): boolean =>
  viewer.isHost || viewer.playerIds.includes(playerId)
const isOnlooker = (viewer: Viewer): boolean => !viewer.isHost && viewer.playerIds.length === 0

function wallOf({ wallOrder, work, terms, isRevealed }: Task): TaskView['wall'] {
  const all = wallOrder.map((playerId) => work[playerId] ?? UNTOUCHED)
  // A tick beside an abacus would tell the class a sum's answer.
  const showsTicks = isRevealed || terms.length === 1
  return {
    abacuses: all.map(({ value, isRight }) => ({ value, isRight: isRight && showsTicks })),
    right: all.filter(({ isRight }) => isRight).length,
  }
}

function taskFor(task: Task, viewer: Viewer, seats: readonly Seat[]): TaskView {
  const shown = seats.filter((seat) => isInGame(seat) && maySee(viewer, seat.playerId))
  return {
    number: task.number,
    terms: task.terms,
    columns: task.columns,
    answer: task.isRevealed ? task.answer : null,
    work: forEachPlayer(shown, ({ playerId }) => task.work[playerId] ?? UNTOUCHED),
    wall: isOnlooker(viewer) ? wallOf(task) : null,
  }
}

export function view(
  { board, task, tasksSet }: State,
  viewer: Viewer,
  { seats }: { seats: readonly Seat[] },
): View {
  return { board, tasksSet, task: task && taskFor(task, viewer, seats) }
}

export function scrambleSecrets({ task }: State, viewer: Viewer, { random }: { random: Random }): void {
  if (!task) return
  if (!task.isRevealed) task.answer = random.int(0, 9)
  if (isOnlooker(viewer)) {
    // The same abacuses in the same places, but belonging to other pupils.
    const abacuses = task.wallOrder.map((playerId) => ({ ...(task.work[playerId] ?? UNTOUCHED) }))
    task.wallOrder = random.shuffle(task.wallOrder)
    task.work = Object.fromEntries(task.wallOrder.map((id, index) => [id, abacuses[index] ?? UNTOUCHED]))
    return
  }
  for (const playerId of task.wallOrder) {
    if (!maySee(viewer, playerId))
      task.work[playerId] = { value: random.int(0, 9), isRight: random.chance(0.5) }
  }
}
