import type { ReactNode } from 'react'
import { css, Picture, worded } from 'abacade/sdk'
import type { Heat } from '../clue'
import { HEATS } from './wording'

const tube = css({
  display: 'flex',
  w: 'min(100%, 26em)',
  mx: 'auto',
  p: '0.2em',
  bg: 'card',
  borderRadius: 'full',
})
const degree = css({
  display: 'grid',
  placeItems: 'center',
  flex: '1',
  h: '1.8em',
  transition: 'background 400ms',
  _first: { borderStartRadius: 'full' },
  _last: { borderEndRadius: 'full' },
  '& > img': { p: '0.12em', bg: 'card', borderRadius: 'full', transition: 'scale 400ms' },
  '&[data-reached]': { bg: 'tint.solid' },
  '&[aria-current] > img': { scale: '1.6', boxShadow: '0 0 0 2px {colors.tint.solid}' },
})

/** Every clue from coldest to correct, filled as far as `heat`. */
export function Thermometer({ heat }: { heat: Heat | undefined }): ReactNode {
  const degrees = Object.entries(HEATS)
  const level = degrees.findIndex(([name]) => name === heat)
  return (
    <div dir="ltr" aria-hidden data-spot="thermometer" className={tube}>
      {degrees.map(([name, { picture, tint, word }], index) => (
        <span
          key={name}
          title={worded(word)}
          data-tint={tint}
          data-reached={index <= level || undefined}
          aria-current={index === level || undefined}
          className={degree}
        >
          <Picture name={picture} size="1.55em" />
        </span>
      ))}
    </div>
  )
}
