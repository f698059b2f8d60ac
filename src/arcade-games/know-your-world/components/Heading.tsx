import type { ReactNode } from 'react'
import {
  Countdown,
  css,
  cx,
  Picture,
  plate,
  seatOf,
  t,
  useCountdown,
  useReadAloud,
  worded,
} from 'abacade/sdk'
import { regionOf } from '../regions'
import { useWorld } from '../Provider'
import { teamPoints } from '../result'
import { ASSISTANCE, type Config } from '../settings'
import { placeName } from './place-name'

const card = css({
  gridArea: 'heading',
  display: 'grid',
  gridTemplate: '"task score" "news news" / minmax(0, 1fr) auto',
  alignItems: 'center',
  columnGap: '0.8em',
  px: '0.7em',
  py: '0.25em',
  '@container (min-aspect-ratio: 4/3) and (min-height: 401px)': {
    gridTemplate: '"task news score" / auto minmax(0, 1fr) auto',
  },
  '@container (orientation: landscape) and (max-height: 400px)': {
    gridTemplate: '"task" auto "news" minmax(0, 1fr) "score" auto / minmax(0, 1fr)',
    minH: '0',
  },
  '&[data-stage-of-play=found]': { bg: 'green.soft', borderColor: 'green.solid' },
  '&[data-stage-of-play=revealed]': { bg: 'gold.soft', borderColor: 'gold.solid' },
})
// Both keep their height, so that the map does not move under a finger. Only several hints at once need more.
const task = css({
  gridArea: 'task',
  display: 'flex',
  alignItems: 'center',
  minH: '2.5em',
  lineHeight: '1.05',
})
const news = css({
  gridArea: 'news',
  display: 'flex',
  flexWrap: 'wrap',
  alignContent: 'center',
  columnGap: '0.6em',
  minH: '2.4em',
  fontSize: '0.9em',
  lineHeight: '1.15',
  '@container (min-aspect-ratio: 4/3) and (min-height: 401px)': { fontSize: '1em', justifyContent: 'center' },
  '@container (orientation: landscape) and (max-height: 400px)': {
    alignContent: 'start',
    h: 'full',
    minH: '0',
    overflowY: 'auto',
  },
})
const score = css({
  gridArea: 'score',
  color: 'muted',
  fontSize: '0.85em',
  textAlign: 'end',
  whiteSpace: 'nowrap',
  '@container (orientation: landscape) and (max-height: 400px)': {
    display: 'flex',
    justifyContent: 'space-between',
  },
  '& > span': { display: 'block' },
})

/** What has just happened, in a sentence. */
function useNews(): string | null {
  const { view, config, seats, mySeats } = useWorld()
  const { stage, prompt, found, missed } = view
  if (!prompt) return t('Point at a place to read its name. Zoom in to see more.')
  if (stage === 'found')
    return seats.length > 1
      ? t('{name} found it!', { name: seatOf(seats, found[prompt.region])?.name })
      : t('You found it!')
  if (stage === 'revealed')
    return missed.includes(prompt.region) ? t('Here it is.') : t('Here it is. It will come back later!')
  const miss = prompt.misses.at(-1)
  if (!miss || stage === 'over') return null
  const whose = seatOf(mySeats, miss.playerId)
    ? ''
    : `${t('{name} missed.', { name: seatOf(seats, miss.playerId)?.name })} `
  const { coaches } = ASSISTANCE[config.assistanceLevel]
  return (
    whose + (coaches ? t('That is {name}.', { name: placeName(config, miss.region) }) : t('Not that one.'))
  )
}

/** The second hint, with this device's name for the place. */
function landmarkHint(config: Config, id: string): string {
  const { near, borders } = regionOf(config, id)
  const landmark = placeName(config, near)
  return borders
    ? t('It borders {landmark}.', { landmark })
    : t('The nearest big place is {landmark}.', { landmark })
}

export function Heading(): ReactNode {
  const { view, config, seats, mayGuess, objection, lockedOutUntil } = useWorld()
  const { stage, prompt, found, dealt, tallies } = view
  const isAsking = stage === 'asking'
  const latest = useNews()
  const remark = objection ?? latest
  const lockout = useCountdown((isAsking && lockedOutUntil) || null)
  const name = prompt && placeName(config, prompt.region)
  const title = name ? (isAsking ? t('Find {name}', { name }) : name) : t('Study the map')
  const hints =
    prompt?.hints.map((hint, at) => (at === 1 ? landmarkHint(config, prompt.region) : worded(hint))) ?? []
  useReadAloud(remark ?? `${title}. ${hints.at(-1) ?? ''}`)
  return (
    <div data-stage-of-play={stage} className={cx(plate(), card)}>
      <div aria-live="polite" className={task}>
        <h2
          data-spot="name"
          className={css({ fontWeight: 'black' })}
          style={{ fontSize: title.length > 20 ? '1.15em' : '1.6em' }}
        >
          {title}
        </h2>
      </div>
      <p role="status" className={news}>
        <b className={css({ fontWeight: 'black', _empty: { display: 'none' } })}>
          {lockout ? `${remark ?? ''} ${t('Wait {lockout}…', { lockout })}` : remark}
        </b>
        {isAsking && mayGuess && !remark && prompt?.hints.length === 0 && t('Tap it on the map.')}
        {isAsking && prompt && prompt.hints.length > 0 && (
          <span>
            <Picture name="light-bulb" label={t('Hint')} size="1em" /> {hints.join(' ')}
          </span>
        )}
      </p>
      <div className={score}>
        {stage === 'study' ? (
          <Countdown deadline={view.studyEndsAt} total={config.studyDuration} />
        ) : (
          <>
            <span>{t('{count} of {dealt}', { count: Object.keys(found).length, dealt })}</span>
            {(config.gameMode === 'cooperative' || seats.length === 1) && (
              <span>
                {t('{count, plural, one {# point} other {# points}}', { count: teamPoints(tallies) })}
              </span>
            )}
          </>
        )}
      </div>
    </div>
  )
}
