import type { PictureName } from '@generated/pictures'

export const MEDALS: PictureName[] = ['1st-place-medal', '2nd-place-medal', '3rd-place-medal']
