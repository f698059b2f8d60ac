import type { KeyboardEvent } from 'react'

const MIRRORED: Record<string, string> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' }

/** The key as if the page ran from left to right, so that `ArrowRight` always means the next thing. */
export function readingKey({ key, currentTarget }: KeyboardEvent): string {
  return (getComputedStyle(currentTarget).direction === 'rtl' && MIRRORED[key]) || key
}
