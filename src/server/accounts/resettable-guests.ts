import { KeptGuests } from '../classes/kept-guests'
import type { Identity, User } from '../players/identity'
import type { DevicePins } from './device-pins'

/** Kept guests whose PINs the owner can reset. */
export class ResettableGuests extends KeptGuests {
  readonly pins: DevicePins

  constructor(identity: Identity, pins: DevicePins) {
    super(identity)
    this.pins = pins
  }

  override async keep(guest: User, pin: string | undefined, request: Request): Promise<string> {
    const cookie = await super.keep(guest, pin, request)
    if (pin) await this.pins.noteLocked(guest.id)
    return cookie
  }

  override async on(request: Request): ReturnType<KeptGuests['on']> {
    const kept = await super.on(request)
    for (const each of kept) each.pinHash &&= (await this.pins.resetHashOf(each.guest.id)) ?? each.pinHash
    return kept
  }
}
