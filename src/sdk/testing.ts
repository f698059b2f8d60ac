// What a game's tests may use besides the rules.
export { Simulation } from '@/lib/arcade/simulation/simulation'
export { Random } from '@/lib/arcade/game/random'
export { LIMITS } from '@/lib/arcade/protocol/limits'
export { isRight, materialSchema, questionSchema } from '@/lib/arcade/rounds/question'
