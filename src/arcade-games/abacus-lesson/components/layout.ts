import { centred, css, cx } from 'abacade/sdk'

/** Words above an abacus, or beside it on a wide stage. */
export const spread = css({
  display: 'grid',
  gridTemplate: 'auto minmax(0, 1fr) / minmax(0, 1fr)',
  gap: '0.6em',
  flex: '1',
  minH: '0',
  '@container (min-aspect-ratio: 5/4)': {
    gridTemplate: 'minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1fr)',
    gap: '1em',
    '@container (max-height: 260px)': { gridTemplateColumns: 'minmax(0, 5fr) minmax(0, 2fr)' },
  },
})

export const toolRow = cx(centred(), css({ gap: '1.5', flexShrink: 0 }))
