/** A track of two straights and two half circles, around the origin. */
export interface Oval {
  /** The length of a straight. */
  straight: number
  /** Of the middle of the road. */
  radius: number
}

/**
 * Where a share of a lap comes to, anticlockwise from the middle of the bottom straight, and `outward` from the
 * middle of the road. The heading is in degrees.
 */
export function pointOn(
  { straight, radius }: Oval,
  laps: number,
  outward = 0,
): { x: number; y: number; heading: number } {
  const bend = Math.PI * radius
  const halves = 2 * laps
  const along = (halves % 1) * (straight + bend)
  const onBend = Math.min(bend, Math.max(0, along - straight / 2))
  const angle = onBend / radius
  const x =
    Math.min(along, straight / 2) -
    Math.max(0, along - straight / 2 - bend) +
    (radius + outward) * Math.sin(angle)
  const y = (radius + outward) * Math.cos(angle)
  // The second half of a lap is the first, turned round.
  const side = Math.floor(halves) % 2 === 0 ? 1 : -1
  return { x: side * x, y: side * y, heading: -180 * (Math.floor(halves) + angle / Math.PI) }
}
