import type { Need } from '@/lib/players/needs'
import type { Looks } from '@/lib/players/looks'
import type { PasswordPicture } from './picture-password'

/** `id` is the pupil's player's. */
export interface Face extends Looks {
  id: string
}

export interface Pupil extends Face {
  needs: Need[]
  age?: number | null
  cardUrl: string
  pictures: PasswordPicture[]
}

export interface ClassSummary {
  id: string
  name: string
  code: string
  size: number
}

/** A class as its teacher sees it. */
export interface ClassView extends Omit<ClassSummary, 'size'> {
  quickSwap: boolean
  roomCode: string | null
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
