import type { Need } from '@/lib/players/needs'
import type { Looks } from '@/lib/players/looks'
import type { PasswordPicture } from './picture-password'
import type { GameChoice } from './requests'
import type { StaffRole } from './staff'

/** `id` is the pupil's player's. */
export interface Face extends Looks {
  id: string
}

export interface Pupil extends Face {
  needs: Need[]
  /** Without one, their pages are in the device's. */
  language?: string | null
  age?: number | null
  /** These two are empty for a helper, since they open the pupil's own marks. */
  cardUrl: string
  pictures: PasswordPicture[]
  /** They are in another class too, so taking them out of this one deletes nothing. */
  isShared?: boolean
}

/** A set within a class. Pupils are never told of it. */
export interface PupilGroup {
  id: string
  name: string
  playerIds: string[]
}

export interface ClassSummary {
  id: string
  name: string
  code: string
  size: number
  role: StaffRole
  isArchived: boolean
  roomCode: string | null
  /** What was played in its room last. */
  lastGame: GameChoice | null
}

/** A class as its teacher sees it. */
export interface ClassView extends Omit<ClassSummary, 'size'> {
  quickSwap: boolean
  timeZone: string | null
  groups: PupilGroup[]
  /** Pupils cannot play games of their own while they have work to do. */
  closesGames: boolean
  /** Pupils cannot change their avatars, and what they have earned is not shown. */
  closesWardrobe: boolean
  /** Right answers for each pupil, or 0 for no goal. */
  weeklyGoal: number
  /** Where pupils type the code. */
  origin: string
  /** The arcade's address changed lately, and cards may have been printed with this one. */
  movedFrom?: string
  pupils: Pupil[]
}

/** A class as anybody with its code sees it. */
export interface ClassDoor {
  name: string
  code: string
  needsPictures: boolean
  pupils: Face[]
}

/** Whose hands a device is in. */
export interface DeviceUser {
  pupil: (Face & { className: string; classCode: string; roomCode: string | null }) | null
  /** Those who were put away on this device when a pupil got in, behind a PIN or not. */
  keptGuests: ('locked' | 'open')[]
}

/** What a pupil's device has to do just now. */
export interface Orders {
  isPaused: boolean
  areGamesClosed: boolean
  /** The class's room, and when the teacher last called everybody into it. */
  room: { code: string; playerId: string; className: string; calledAt: number | null } | null
}
