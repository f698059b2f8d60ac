import { css } from '@styled/css'

/** Things one above another. */
export const stack = css({
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr)',
  alignContent: 'start',
  gap: '3',
})

/** Things side by side, wrapping when they must. */
export const cluster = css({ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: '2' })

export const heading = css({ textStyle: 'heading' })

export const note = css({ textStyle: 'note' })

/** A page that is exactly one screen high. */
export const fullScreen = css({ display: 'flex', flexDirection: 'column', h: '100dvh', overflow: 'hidden' })
