declare module 'edmonds-blossom' {
  /** The heaviest matching: for each vertex its partner, or -1. */
  export default function blossom(
    edges: [from: number, to: number, weight: number][],
    hasMostPairs: boolean,
  ): number[]
}
