import type { PictureName } from 'abacade/sdk'
import { phrase } from 'abacade/sdk'

/** In the order in which they are built, each with its place in the square. */
export const PROJECTS: { name: string; picture: PictureName; x: number; size: number }[] = [
  { name: phrase('fountain'), picture: 'fountain', x: 500, size: 96 },
  { name: phrase('big top'), picture: 'circus-tent', x: 378, size: 124 },
  { name: phrase('big wheel'), picture: 'ferris-wheel', x: 632, size: 150 },
]
