import type { PictureName } from 'abacade/sdk/rules'
import { phrase } from 'abacade/sdk/rules'

/** The computer's stallholders, who keep a lone player company. Each takes about `ms` over a question. */
export const NEIGHBOURS: { name: string; avatar: PictureName; ms: number; accuracy: number }[] = [
  { name: phrase('Dozy'), avatar: 'sloth', ms: 15_000, accuracy: 0.7 },
  { name: phrase('Olly'), avatar: 'otter', ms: 11_500, accuracy: 0.75 },
  { name: phrase('Busy'), avatar: 'beaver', ms: 9000, accuracy: 0.8 },
]
