import type { PictureName } from 'abacade/sdk/rules'
import { phrase } from 'abacade/sdk/rules'
import type { Side } from './rope'

export interface Colours {
  name: string
  picture: PictureName
  shirt: string
  trim: string
}

const FOXES: Colours = { name: phrase('Foxes'), picture: 'fox', shirt: '#F2761C', trim: '#A8430A' }
const WHALES: Colours = {
  name: phrase('Whales'),
  picture: 'spouting-whale',
  shirt: '#2F86EB',
  trim: '#17468A',
}
const ROBOTS: Colours = { name: phrase('Robots'), picture: 'robot', shirt: '#9A86D8', trim: '#532D8B' }

/** A side that has never had a member is the robots'. */
export const coloursOf = (side: Side, size: number): Colours => (size === 0 ? ROBOTS : side ? WHALES : FOXES)
