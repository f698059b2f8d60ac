import type { Random } from 'abacade/sdk/rules'
import type { Config, Face, Pairs, Target } from './types'

/** For each number of pairs: the highest abacus value, and how many complement pairs make 5 rather than 10. */
export const DECK_SIZES: Record<Config['pairs'], { highest: number; fives: number }> = {
  6: { highest: 50, fives: 2 },
  8: { highest: 100, fives: 3 },
  12: { highest: 200, fives: 4 },
  15: { highest: 300, fives: 5 },
}

/** A face's `value` is a place in this list, so a new one goes at the end. */
// prettier-ignore
export const PICTURES = ['strawberry', 'banana', 'carrot', 'sunflower', 'rainbow', 'balloon', 'rocket', 'sailboat', 'bicycle', 'butterfly', 'fish', 'duck', 'elephant', 'turtle', 'snowman', 'umbrella', 'drum', 'star'] as const

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, step) => from + step)

function abacusCards(pairs: number, highest: number, random: Random): Face[] {
  return random.sample(range(1, highest), pairs).flatMap((value): Face[] => [
    { kind: 'abacus', value },
    { kind: 'numeral', value },
  ])
}

function complementCards(pairs: number, target: Target, random: Random): Face[] {
  const smallerHalves = range(0, Math.floor(target / 2))
  const drawn: number[] = []
  while (drawn.length < pairs) drawn.push(...random.sample(smallerHalves, pairs - drawn.length))
  return drawn.flatMap((value): Face[] => [
    { kind: 'complement', value, target },
    { kind: 'complement', value: target - value, target },
  ])
}

function sourceCards(pairs: Pairs): Face[] {
  return pairs.flatMap(([question, answer], value): Face[] => [
    { kind: 'question', value, ...question },
    { kind: 'answer', value, ...answer },
  ])
}

function pictureCards(pairs: number, random: Random): Face[] {
  return random.sample([...PICTURES.keys()], pairs).flatMap((value): Face[] => [
    { kind: 'picture', value },
    { kind: 'picture', value },
  ])
}

export function deal({ gameType, pairs }: Config, random: Random, supplied?: Pairs): Face[] {
  if (supplied) return random.shuffle(sourceCards(supplied))
  if (gameType === 'pictures') return random.shuffle(pictureCards(pairs, random))
  const { highest, fives } = DECK_SIZES[pairs]
  return random.shuffle(
    gameType === 'abacus-numeral'
      ? abacusCards(pairs, highest, random)
      : [...complementCards(fives, 5, random), ...complementCards(pairs - fives, 10, random)],
  )
}

/** Judged by the faces alone, so a right sum is right whichever of two equal cards it uses. */
export function isMatch(a: Face, b: Face): boolean {
  if (a.kind === 'complement' || b.kind === 'complement') {
    const bothComplements = a.kind === 'complement' && b.kind === 'complement'
    return bothComplements && a.target === b.target && a.value + b.value === a.target
  }
  return (a.kind === 'picture' || a.kind !== b.kind) && a.value === b.value
}
