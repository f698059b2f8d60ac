import { css } from '@styled/css'

/** The lit backdrop of the countdown, the leaderboard and the podium. It is dark in both themes. */
export const studio = css({
  position: 'relative',
  color: 'white',
  bg: 'purple.edge',
  backgroundImage:
    'radial-gradient(circle at 50% 45%, rgb(160 110 240 / 0.55), transparent 65%), repeating-conic-gradient(at 50% 45%, rgb(255 255 255 / 0.06) 0 10deg, transparent 10deg 20deg)',
  borderRadius: 'panel',
  fontWeight: 'black',
  lineHeight: 'tight',
  overflow: 'hidden',
})
