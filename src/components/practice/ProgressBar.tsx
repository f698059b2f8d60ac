import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Avatar } from '@/components/ui/Avatar'
import { IconButton } from '@/components/ui/Button'
import { Icon } from '@/components/ui/Icon'
import { t, worded } from '@/lib/language/words'
import type { Player } from '@/lib/players/looks'
import type { PracticeSessionView } from '@/lib/practice/pupil-view'
import { partLooks } from './looks'

const bar = css({
  display: 'flex',
  alignItems: 'center',
  gap: { base: '2', md: '4' },
  w: 'full',
  maxW: '1500px',
  mx: 'auto',
  px: { base: '2', md: '5' },
  py: { base: '1.5', md: '4' },
})
const title = css({
  display: 'flex',
  justifyContent: 'space-between',
  gap: '2',
  fontSize: { base: 'sm', md: 'xl' },
  fontWeight: 'black',
})
const track = css({ display: 'flex', gap: 'min(4px, 0.4%)', h: { base: '4', md: '5' } })
const segment = css({
  display: 'grid',
  placeItems: 'center',
  flex: '1',
  minW: '0',
  overflow: 'hidden',
  bg: 'line',
  color: 'white',
  borderRadius: 'full',
  '&[data-mark=right]': { bg: 'green.solid' },
  '&[data-mark=missed]': { bg: 'orange.solid' },
  '&[data-current]': { boxShadow: 'inset 0 0 0 2px {colors.ink}' },
})

export function ProgressBar({
  player,
  session,
  onPause,
}: {
  player: Player
  session: PracticeSessionView
  onPause(): void
}): ReactNode {
  const { marks, problem } = session
  return (
    <header className={bar}>
      <Avatar looks={player} />
      <div className={css({ flex: '1', minW: '0' })}>
        <h1 className={title}>
          {worded(partLooks(session).name)}
          {problem && (
            <span className={css({ color: 'muted' })}>
              {problem.retry > 0
                ? t('Another try')
                : t('{number} of {count}', { number: problem.number, count: marks.length })}
            </span>
          )}
        </h1>
        <div
          role="img"
          aria-label={t('{count} of {count2} solved', {
            count: marks.filter((mark) => mark === 'right').length,
            count2: marks.length,
          })}
          className={track}
        >
          {marks.map((mark, index) => (
            <span
              key={index}
              data-mark={mark}
              data-current={index + 1 === problem?.number || undefined}
              className={segment}
            >
              {mark !== 'waiting' && <Icon name={mark === 'right' ? 'check' : 'again'} size={14} />}
            </span>
          ))}
        </div>
      </div>
      <IconButton label={t('Pause')} icon="pause" look="soft" onClick={onPause} />
    </header>
  )
}
