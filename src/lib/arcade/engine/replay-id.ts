import { sha256 } from '@noble/hashes/sha2'
import { bytesToHex } from '@noble/hashes/utils'

/** The SHA-256 that a game publishes when it starts. */
export function seedHashOf(seed: string): string {
  return bytesToHex(sha256(seed))
}

/** Names a finished game in its link. It is as hard to guess as the seed, and tells nothing of it. */
export function replayIdOf(seed: string): string {
  return bytesToHex(sha256(`replay ${seed}`).slice(0, 12))
}
