import type { BoardArrow, BoardMark } from 'abacade/sdk/board'
import type { Square } from 'abacade/sdk/grid'
import { t } from 'abacade/sdk'
import type { Turn } from '../turn'

/** What is drawn over the board. */
export interface Scene {
  marks: BoardMark[]
  arrows: BoardArrow[]
}

export const helperMark = (square: Square): BoardMark => ({
  square,
  shape: 'ring',
  tint: 'blue',
  label: t('helper'),
})

export function joined(scenes: readonly Scene[]): Scene {
  return { marks: scenes.flatMap(({ marks }) => marks), arrows: scenes.flatMap(({ arrows }) => arrows) }
}

/** Shows who took part in a turn's capture, ambush and harmony. */
export function sceneOf({ from, to, capture, ambush, harmony }: Partial<Turn>): Scene {
  const scene: Scene = { marks: [], arrows: [] }
  if (capture && from !== undefined && to !== undefined) scene.arrows.push({ from, to, tint: 'red' })
  if (capture?.helper !== undefined) scene.marks.push(helperMark(capture.helper))
  if (ambush) {
    scene.marks.push(...ambush.helpers.map(helperMark), {
      square: ambush.target,
      shape: 'dashes',
      tint: 'red',
      label: t('ambushed'),
    })
    scene.arrows.push(
      ...ambush.helpers.map((helper): BoardArrow => ({
        from: helper,
        to: ambush.target,
        tint: 'blue',
        dashed: true,
      })),
    )
  }
  for (const square of harmony?.squares ?? [])
    scene.marks.push({ square, shape: 'ring', tint: 'purple', label: t('in the harmony') })
  return scene
}
