import { css } from 'abacade/sdk'

/** A vehicle's colours, as `--body` and `--shade`: its player's, or steel without a `data-tint`. */
export const paintwork = css({
  '--body': '#8794A3',
  '--shade': '#525E6B',
  '&[data-tint]': { '--body': '{colors.tint.solid}', '--shade': '{colors.tint.edge}' },
})

export const TYRE = '#26232B'
export const BRASS = '#F6C445'
export const TARMAC = '#565B69'
