// What `abacade game pack` puts around a game's rules.
export { boundaryOf } from '@/lib/packages/boundary'
