import { phrase } from '@/lib/language/phrase'

export const SLOTS = ['frame', 'hat'] as const
export type Slot = (typeof SLOTS)[number]

/** What stars buy, cheapest first. Each has a drawing of its name in `components/rewards/art`. */
export const THINGS = {
  'party-hat': { slot: 'hat', name: phrase('Party hat'), price: 10 },
  beads: { slot: 'frame', name: phrase('Beads'), price: 20 },
  bow: { slot: 'hat', name: phrase('Bow'), price: 30 },
  cap: { slot: 'hat', name: phrase('Cap'), price: 40 },
  petals: { slot: 'frame', name: phrase('Petals'), price: 50 },
  'bobble-hat': { slot: 'hat', name: phrase('Bobble hat'), price: 60 },
  lifebelt: { slot: 'frame', name: phrase('Lifebelt'), price: 80 },
  'chef-hat': { slot: 'hat', name: phrase('Chef’s hat'), price: 100 },
  antennae: { slot: 'hat', name: phrase('Antennae'), price: 120 },
  rainbow: { slot: 'frame', name: phrase('Rainbow'), price: 150 },
  'top-hat': { slot: 'hat', name: phrase('Top hat'), price: 180 },
  'explorer-hat': { slot: 'hat', name: phrase('Explorer’s hat'), price: 200 },
  sunshine: { slot: 'frame', name: phrase('Sunshine'), price: 250 },
  'pirate-hat': { slot: 'hat', name: phrase('Pirate’s hat'), price: 300 },
  wings: { slot: 'frame', name: phrase('Wings'), price: 350 },
  'viking-helmet': { slot: 'hat', name: phrase('Viking helmet'), price: 400 },
  galaxy: { slot: 'frame', name: phrase('Galaxy'), price: 500 },
  'wizard-hat': { slot: 'hat', name: phrase('Wizard’s hat'), price: 600 },
  laurels: { slot: 'frame', name: phrase('Gold laurels'), price: 750 },
  crown: { slot: 'hat', name: phrase('Crown'), price: 1000 },
} satisfies Record<string, { slot: Slot; name: string; price: number }>

export type Thing = keyof typeof THINGS

// Object.keys forgets which keys they are.
export const THING_IDS = Object.keys(THINGS) as Thing[]

export function wornIn(wears: string | null | undefined, slot: Slot): Thing | null {
  return THING_IDS.find((thing) => THINGS[thing].slot === slot && wears?.split(' ').includes(thing)) ?? null
}

/** An outfit with some slots changed, in the order of drawing. Null takes a thing off. */
export function dressed(
  wears: string | null | undefined,
  changes: Partial<Record<Slot, Thing | null>>,
): string | undefined {
  const worn = SLOTS.map((slot) => (changes[slot] === undefined ? wornIn(wears, slot) : changes[slot]))
  return worn.filter(Boolean).join(' ') || undefined
}
