import { createHash, randomInt } from 'node:crypto'

/** None that is easily read as another. */
const LETTERS = 'abcdefghjkmnpqrstuvwxyz23456789'

/** Groups of four, to be copied from paper. Each holds nearly 20 bits. */
export function drawGroups(count: number): string {
  const group = (): string => Array.from({ length: 4 }, () => LETTERS[randomInt(LETTERS.length)]).join('')
  return Array.from({ length: count }, group).join('-')
}

export const drawPassword = (): string => drawGroups(3)

/** How a secret that is too long to guess is stored and found. One that a person chose needs `hashPassword`. */
export const digestOf = (secret: string): string => createHash('sha256').update(secret).digest('base64url')
