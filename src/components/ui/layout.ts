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

/** Buttons in a cluster that share a phone's width, so that they take two rows and not five. */
export const snugOnPhones = css({
  '& > :is(a, button)': { smDown: { flex: '1 1 auto', gap: '1', px: '2', fontSize: 'sm' } },
})
