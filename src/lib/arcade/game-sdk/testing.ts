// What a game's tests may use besides the rules.
export { Simulation } from '../engine/simulation'
export { Random } from '../engine/random'
