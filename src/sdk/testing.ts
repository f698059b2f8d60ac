// What a game's tests may use besides the rules.
export { Simulation } from '@/lib/arcade/engine/simulation'
export { Random } from '@/lib/arcade/engine/random'
