import { describeBeads, digitsOf } from 'abacade/sdk'
import { PICTURES } from '../deck'
import type { Face } from '../types'

function describeFace(face: Face, columns: number): string {
  if (face.kind === 'complement') return `number ${face.value}, makes ${face.target}`
  if ('text' in face) return [face.text, face.drawing?.label].filter(Boolean).join(', ')
  if (face.kind === 'picture') return String(PICTURES[face.value])
  if (face.kind === 'numeral') return `number ${face.value}`
  return `abacus, ${describeBeads(digitsOf(face.value, columns))}`
}

/** A card as a screen reader hears it. An abacus is told by its beads, since reading it is the game. */
export function cardLabel(index: number, face: Face | null, columns: number): string {
  return `Card ${index + 1}, ${face ? describeFace(face, columns) : 'face down'}`
}
