import type { Looks } from '@/lib/players/looks'
import type { Thing } from './things'

/** Right answers a week for each pupil, unless the teacher chooses another number. */
export const USUAL_GOAL = 50

export interface WardrobeView {
  /** False while one of a pupil's classes has it switched off. Stars are still earned. */
  isOpen: boolean
  looks: Looks
  /** One for each right answer, less what has been spent. */
  stars: number
  owned: Thing[]
}

/** How a class is doing this week. It holds nothing about any one pupil. */
export interface Goal {
  classId: string
  className: string
  right: number
  target: number
  /** The start of next Monday, in the class's time zone. */
  endsAt: number
}
