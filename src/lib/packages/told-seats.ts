import type { Seat } from '@/lib/arcade/game/seat'

/** Seats as a package may know them. A device goes by the number of its first seat. */
export function toldSeats(seats: readonly Seat[]): Seat[] {
  return seats.map(({ playerId, name, avatar, color, owner, bot, status, standIn }) => ({
    ...{ playerId, name, avatar, color, bot, status, standIn },
    owner: owner && toldOwner(seats, owner),
  }))
}

export function toldOwner(seats: readonly Seat[], owner: string): string {
  return `device-${seats.findIndex((seat) => seat.owner === owner) + 1}`
}
