import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Picture } from '@/components/ui/Picture'
import { currentLocale } from '@/lib/language/current'
import { t } from '@/lib/language/words'
import type { Goal } from '@/lib/rewards/views'

const sky = css({
  display: 'grid',
  gap: '1',
  px: '3',
  py: '2',
  color: 'white',
  bg: 'blue.edge',
  backgroundImage: 'linear-gradient(100deg, {colors.blue.edge}, {colors.purple.edge})',
  borderRadius: 'panel',
})
const words = css({
  display: 'flex',
  flexWrap: 'wrap',
  justifyContent: 'space-between',
  columnGap: '3',
  overflowWrap: 'anywhere',
})
const journey = css({ display: 'flex', alignItems: 'center', gap: '3' })
const track = css({ flex: '1', h: '3', bg: 'rgb(255 255 255 / 0.25)', borderRadius: 'full' })
const trail = css({
  position: 'relative',
  h: 'full',
  bg: '#FFD23F',
  borderRadius: 'full',
  transition: 'width 1s',
})
const rocket = css({
  position: 'absolute',
  top: '-14px',
  insetEnd: '-20px',
  transform: 'scaleX(var(--onward)) rotate(45deg)',
})

/** A class's week, as a rocket on its way to the moon. */
export function GoalBar({ goal, isNamed }: { goal: Goal; isNamed?: boolean }): ReactNode {
  const { className, right, target } = goal
  const isReached = right >= target
  const figures = t('{right} of {target} right answers', {
    right: right.toLocaleString(currentLocale()),
    target: target.toLocaleString(currentLocale()),
  })
  return (
    <section aria-label={t('This week’s goal for {className}', { className })} className={sky}>
      <p className={words}>
        <b className={css({ fontWeight: 'black' })}>
          {isNamed && <bdi>{className}: </bdi>}
          {isReached ? t('We reached the moon this week!') : t('To the moon together by Sunday')}
        </b>
        {figures}
      </p>
      <div className={journey}>
        <Picture name="globe-showing-europe-africa" size={36} />
        <div
          role="progressbar"
          aria-label={t('Right answers this week')}
          aria-valuenow={Math.min(right, target)}
          aria-valuemax={target}
          aria-valuetext={figures}
          className={track}
        >
          <div className={trail} style={{ width: `${Math.min(100, (100 * right) / target)}%` }}>
            <Picture name="rocket" size={40} className={rocket} />
          </div>
        </div>
        <Picture name={isReached ? 'full-moon-face' : 'full-moon'} size={44} />
        {isReached && <Picture name="party-popper" size={36} className={css({ animation: 'bob 1s 5' })} />}
      </div>
    </section>
  )
}
