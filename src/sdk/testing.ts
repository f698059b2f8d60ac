// What a game's tests may use besides the rules.
export { Simulation } from '@/lib/arcade/simulation/simulation'
export { Random } from '@/lib/arcade/game/random'
export { LIMITS } from '@/lib/arcade/protocol/limits'
export { isRight } from '@/lib/questions/marking'
export { materialSchema, questionSchema } from '@/lib/questions/question'
export { fairnessOf } from '@/lib/arcade/class-games/fairness'
export { ModelClass } from '@/lib/arcade/class-games/model-class'
export type { ModelPupil } from '@/lib/arcade/class-games/model-class'
