import type { Entry } from '@/lib/arcade/engine/entry'
import type { Chapter, StudyMove } from './views'

/** Who moves for every seat of a study. */
export const STUDENT = 'study'

/** The moves that lead to one, with that one last. The chapter's own id stands for its start. */
export function lineTo({ moves }: Pick<Chapter, 'moves'>, moveId: string): StudyMove[] {
  const byId = new Map(moves.map((move) => [move.id, move]))
  const line: StudyMove[] = []
  for (let move = byId.get(moveId); move; move = byId.get(move.after)) line.unshift(move)
  return line
}

export function entriesTo(chapter: Chapter, moveId: string): Entry[] {
  return [...chapter.opening, ...lineTo(chapter, moveId).map(({ entry }) => entry)]
}

export function movesAfter({ moves }: Pick<Chapter, 'moves'>, moveId: string): StudyMove[] {
  return moves.filter(({ after }) => after === moveId)
}

/** Without a move and all that follows from it. A move always comes later in the list than the one before it. */
export function cutAt(moves: readonly StudyMove[], moveId: string): StudyMove[] {
  const cut = new Set([moveId])
  for (const { id, after } of moves) if (cut.has(after)) cut.add(id)
  return moves.filter(({ id }) => !cut.has(id))
}
