/** Fences are numbered row by row: first all that run across, then all that run down. */
export const fenceCount = (size: number): number => 2 * size * (size + 1)

/** Top, bottom, left and right. */
export function fencesAround(size: number, pen: number): number[] {
  const left = fenceCount(size) / 2 + pen + Math.floor(pen / size)
  return [pen, pen + size, left, left + 1]
}

export function pensBeside(size: number, fence: number): number[] {
  return [...Array(size * size).keys()].filter((pen) => fencesAround(size, pen).includes(fence))
}

export function gapsOf(size: number, fences: readonly unknown[], pen: number): number[] {
  return fencesAround(size, pen).filter((fence) => fences[fence] === null)
}
