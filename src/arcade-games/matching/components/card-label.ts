import { describeBeads, digitsOf, t, worded } from 'abacade/sdk'
import { PICTURES } from '../deck'
import type { Face } from '../types'

function describeFace(face: Face, columns: number): string {
  if (face.kind === 'complement')
    return t('number {value}, makes {target}', { value: face.value, target: face.target })
  if ('text' in face) return [face.text, face.drawing?.label].filter(Boolean).join(', ')
  if (face.kind === 'picture') return String(PICTURES[face.value])
  if (face.kind === 'numeral') return t('number {value}', { value: face.value })
  return t('abacus, {beads}', { beads: worded(describeBeads(digitsOf(face.value, columns))) })
}

/** A card as a screen reader hears it. An abacus is told by its beads, since reading it is the game. */
export function cardLabel(index: number, face: Face | null, columns: number): string {
  return face
    ? t('Card {number}, {face}', { number: index + 1, face: worded(describeFace(face, columns)) })
    : t('Card {number}, face down', { number: index + 1 })
}
