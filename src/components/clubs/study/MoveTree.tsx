'use client'
import { Fragment, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { Picture } from '@/components/ui/Picture'
import type { Entry } from '@/lib/arcade/engine/entry'
import { seatOf, type Seat } from '@/lib/arcade/game/seat'
import { movesAfter } from '@/lib/clubs/chapter'
import type { Chapter, StudyMove } from '@/lib/clubs/views'
import { t } from '@/lib/language/words'
import { sayMove } from '../wording'

interface MoveTreeProps {
  chapter: Chapter
  seats: readonly Seat[]
  current: string
  noted: string[]
  onGo(moveId: string): void
}

const line = css({ display: 'flex', flexWrap: 'wrap', gap: '1' })
const sideLine = css({ w: 'full', ps: '2', borderStart: '3px solid {colors.outline}' })

function Stop({
  id,
  number,
  entry,
  seats,
  current,
  noted,
  onGo,
}: MoveTreeProps & { id: string; number: number; entry?: Entry }): ReactNode {
  const seat = entry?.kind === 'move' ? seatOf(seats, entry.playerId) : undefined
  return (
    <Button
      size="small"
      data-tint={seat?.color}
      look={id === current ? 'solid' : 'soft'}
      aria-current={id === current}
      className={css({ gap: '1', px: '2' })}
      onClick={() => onGo(id)}
    >
      {entry && <Picture name={seat?.avatar ?? 'hourglass-done'} />}
      {entry ? `${number}. ${sayMove(entry)}` : t('Start // the position before any move')}
      {noted.includes(id) && <Picture name="memo" label={t('has notes')} />}
    </Button>
  )
}

/** A line from one move on. The other ways to go on from a position follow the move that the line takes there. */
function Line({
  first,
  number,
  ...tree
}: MoveTreeProps & { first: StudyMove | undefined; number: number }): ReactNode {
  const moves: StudyMove[] = []
  for (let move = first; move; move = movesAfter(tree.chapter, move.id)[0]) moves.push(move)
  return moves.map((move, at) => {
    const [main, ...others] = movesAfter(tree.chapter, move.after)
    return (
      <Fragment key={move.id}>
        <Stop {...tree} {...move} number={number + at} />
        {main === move &&
          others.map((other) => (
            <div key={other.id} role="group" aria-label={t('Side line')} className={`${line} ${sideLine}`}>
              <Line {...tree} first={other} number={number + at} />
            </div>
          ))}
      </Fragment>
    )
  })
}

export function MoveTree(tree: MoveTreeProps): ReactNode {
  const { chapter } = tree
  return (
    <div className={`${line} ${css({ maxH: '16rem', p: '1', overflowY: 'auto' })}`}>
      <Stop {...tree} id={chapter.id} number={0} />
      <Line {...tree} first={movesAfter(chapter, chapter.id)[0]} number={1} />
    </div>
  )
}
