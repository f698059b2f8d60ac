import type { Answer } from '@/lib/questions/record/answer'
import type { MarkbookChange } from './requests'

/** An adult's word on one question. */
export type Ruling = Extract<MarkbookChange, { key: string }>

export function verdictAfter(answer: Answer, rulings: readonly Ruling[]): Answer['verdict'] {
  let { verdict } = answer
  for (const ruling of rulings) {
    if (ruling.key !== answer.key) continue
    if (ruling.type !== 'ACCEPT') verdict = ruling.type === 'VOID' ? 'void' : undefined
    else if (!answer.isRight && answer.given === ruling.given) verdict ??= 'accepted'
  }
  return verdict
}

/** Those that stand for answers which are yet to be given. */
export function withRuling(rulings: readonly Ruling[], ruling: Ruling): Ruling[] {
  if (ruling.type === 'RESTORE') return rulings.filter(({ key }) => key !== ruling.key)
  return [...rulings.filter((other) => JSON.stringify(other) !== JSON.stringify(ruling)), ruling]
}
