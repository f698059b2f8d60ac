import { refusal, isRefusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { normalizeClassCode } from '@/lib/classes/code'
import type { Proof } from '@/lib/classes/requests'
import type { ClassDoor, DeviceUser } from '@/lib/classes/views'
import { phrase } from '@/lib/language/phrase'
import type { User } from '../players/identity'
import { Guesses, Misses, type Caller } from '../guesses'
import type { Classes, StoredClass } from './classes'

/** More than one device may make, so that a joker cannot keep a classmate out. */
const MISSES_PER_PUPIL = 15

const UNKNOWN_CLASS = refusal(
  'not-found',
  phrase('There is no class with that code. Check it and try again.'),
)
const UNKNOWN_CARD = refusal(
  'not-found',
  phrase('This card does not work any more. Ask your teacher for a new one.'),
)
const UNKNOWN_PUPIL = refusal(
  'not-found',
  phrase('That name is not in this class any more. Ask your teacher.'),
)
const WRONG_PICTURES = refusal('wrong-password', phrase('Those are not your pictures. Try again.'))
const GUARDED = refusal(
  'too-fast',
  phrase('That name has had a lot of wrong tries. Use your card, or wait a minute.'),
)

const ARCHIVED = refusal(
  'not-found',
  phrase('That class has ended. Ask your teacher which one you are in now.'),
)

/** Of a pupil's classes, the one that has a room open and has called last. */
export function playing(attended: StoredClass[]): StoredClass | undefined {
  return attended.filter(({ roomCode }) => roomCode).sort((a, b) => (b.calledAt ?? 0) - (a.calledAt ?? 0))[0]
}

/** How pupils get in. Wrong guesses slow the guesser and one pupil's pictures, never a card or a class. */
export class Door {
  readonly #classes: Classes
  readonly #codeGuesses = new Guesses()
  readonly #pictureGuesses = new Guesses()
  readonly #missesByPupil = new Misses()

  constructor(classes: Classes) {
    this.#classes = classes
  }

  async whoIs(userId: string): Promise<DeviceUser['pupil']> {
    const [pupil] = await this.#classes.pupils('userId', userId)
    if (!pupil) return null
    const attended = await this.#classes.attendedBy(pupil.face.id)
    const theirs = attended[0] ?? (await this.#classes.find('id', pupil.classId))
    if (!theirs) return null
    return {
      ...pupil.face,
      className: theirs.name,
      classCode: theirs.code,
      roomCode: playing(attended)?.roomCode ?? null,
    }
  }

  async look(caller: Caller, typedCode: string): Promise<ClassDoor | Refusal> {
    const found = await this.#find(caller, typedCode)
    if (isRefusal(found)) return found
    return {
      name: found.name,
      code: found.code,
      needsPictures: await this.#needsPictures(caller, found),
      pupils: (await this.#classes.pupils('classId', found.id)).map(({ face }) => face),
    }
  }

  /** The pupil's user, whose cookie the device is to get. */
  async check(caller: Caller, proof: Proof): Promise<User | Refusal> {
    if ('card' in proof) {
      const [holder] = /^[\w-]+$/.test(proof.card) ? await this.#classes.pupils('card', proof.card) : []
      if (!holder) return UNKNOWN_CARD
      return (await this.#classes.attendedBy(holder.face.id)).length > 0 ? holder.user : ARCHIVED
    }
    const found = await this.#find(caller, proof.code)
    if (isRefusal(found)) return found
    const pupil = (await this.#classes.pupils('classId', found.id)).find(
      ({ face }) => face.id === proof.playerId,
    )
    if (!pupil) return UNKNOWN_PUPIL
    if (!(await this.#needsPictures(caller, found))) return pupil.user
    const isRight = proof.pictures.join() === pupil.pictures.join()
    const slowed = await this.#pictureGuesses.judge(caller, isRight)
    if (slowed) return slowed
    if ((await this.#missesByPupil.before(pupil.face.id, isRight)) >= MISSES_PER_PUPIL) return GUARDED
    return isRight ? pupil.user : WRONG_PICTURES
  }

  async #find(caller: Caller, typedCode: string): Promise<StoredClass | Refusal> {
    const code = normalizeClassCode(typedCode)
    const found = code ? await this.#classes.find('code', code) : undefined
    const slowed = await this.#codeGuesses.judge(caller, found !== undefined)
    return slowed ?? (found?.archivedAt ? ARCHIVED : found) ?? UNKNOWN_CLASS
  }

  async #needsPictures({ userId }: Caller, { id, quickSwap }: StoredClass): Promise<boolean> {
    const [holder] = quickSwap ? await this.#classes.pupils('userId', userId) : []
    return !holder || isRefusal(await this.#classes.pupilIn(id, holder.face.id))
  }
}
