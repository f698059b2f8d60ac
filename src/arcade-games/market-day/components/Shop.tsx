'use client'
import type { ReactNode } from 'react'
import { css, phrase, Picture, playSound, t, worded, type PictureName } from 'abacade/sdk'
import {
  COINS,
  GIFT,
  priceOf,
  PRICES,
  PROJECT_PERCENT,
  STREAK_KEPT,
  STREAK_PERCENT,
  WARES,
  type Ware,
} from '../economy'
import { useGame } from '../Provider'
import { PROJECTS } from './projects'

const OFFERS: Record<
  Ware,
  { name: string; picture: PictureName; tint: string; effect(level: number): string }
> = {
  goods: {
    name: phrase('Better goods'),
    picture: 'strawberry',
    tint: 'red',
    effect: (level) => t('{coin} coins an answer', { coin: COINS[level] }),
  },
  streak: {
    name: phrase('Streak bonus'),
    picture: 'fire',
    tint: 'orange',
    effect: (level) => t('+{streakPercent}% for each in a row', { streakPercent: STREAK_PERCENT[level] }),
  },
  cover: {
    name: phrase('Cover'),
    picture: 'umbrella',
    tint: 'purple',
    effect: (level) => t('A miss keeps up to {streakKept} in a row', { streakKept: STREAK_KEPT[level] }),
  },
  decoration: {
    name: phrase('Decoration'),
    picture: 'balloon',
    tint: 'pink',
    effect: (level) => [t('Bunting'), t('Flowers'), t('Balloons')][level - 1] + `, ${t('just for fun')}`,
  },
}

const shelves = css({
  display: 'grid',
  gridAutoRows: 'minmax(44px, 1fr)',
  gap: '0.3em',
  flex: '1',
  minH: '0',
  p: '4px',
  overflowY: 'auto',
})
const offer = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.6em',
  px: '0.6em',
  bg: 'card',
  border: '2px solid {colors.line}',
  borderRadius: 'control',
  textAlign: 'start',
  lineHeight: '1.15',
  touchAction: 'manipulation',
  '&[aria-disabled=false]': {
    bg: 'tint.soft',
    borderColor: 'tint.solid',
    boxShadow: '0 3px 0 {colors.tint.edge}',
    cursor: 'pointer',
  },
})
const tag = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.2em',
  px: '0.5em',
  py: '0.25em',
  borderRadius: 'full',
  color: 'muted',
  fontWeight: 'black',
  '[aria-disabled=false] > &': { bg: 'tint.solid', color: 'white' },
})

interface OfferProps {
  name: string
  picture: PictureName
  tint: string
  effect: string
  /** Of how many levels. */
  had: [number, number]
  price: number | undefined
  onTake(): void
}

function Offer({ name, picture, tint, effect, had: [level, levels], price, onTake }: OfferProps): ReactNode {
  const isOpen = useGame().stall.coins >= (price ?? Infinity)
  return (
    <button
      type="button"
      data-tint={tint}
      data-presses="once"
      aria-disabled={!isOpen}
      className={offer}
      onClick={() => isOpen && onTake()}
    >
      <Picture name={picture} size="2.2em" />
      <span className={css({ display: 'grid', flex: '1', minW: '0' })}>
        <b className={css({ fontWeight: 'black' })}>
          {worded(name)}{' '}
          <span aria-hidden className={css({ color: 'tint.ink', fontSize: '0.8em' })}>
            {'●'.repeat(level) + '○'.repeat(levels - level)}
          </span>
        </b>
        <span className={css({ fontSize: '0.85em' })}>{effect}</span>
      </span>
      <span className={tag}>
        {price ?? t('Done')} {price && <Picture name="coin" label={t('coins')} />}
      </span>
    </button>
  )
}

export function Shop({ onBought }: { onBought(): void }): ReactNode {
  const { stall, scene, buy, give } = useGame()
  const project = PROJECTS[scene.projects]
  async function take(sending: Promise<{ ok: boolean }>): Promise<void> {
    if (!(await sending).ok) return
    playSound('streak')
    onBought()
  }
  return (
    <div role="group" aria-label={t('Shop')} className={shelves}>
      {WARES.map((ware) => {
        const levels = PRICES[ware].length
        return (
          <Offer
            key={ware}
            {...OFFERS[ware]}
            effect={OFFERS[ware].effect(Math.min(levels, stall[ware] + 1))}
            had={[stall[ware], levels]}
            price={priceOf(stall, ware)}
            onTake={() => take(buy(ware))}
          />
        )
      })}
      <Offer
        name={
          project ? t('Give to the {project}', { project: worded(project.name) }) : t('The town is built')
        }
        picture={project?.picture ?? 'party-popper'}
        tint="blue"
        effect={
          project
            ? t('Everybody earns {projectPercent}% more once it is built', {
                projectPercent: PROJECT_PERCENT,
              })
            : t('Everybody earns {projectPercent}% more for each', { projectPercent: PROJECT_PERCENT })
        }
        had={[scene.projects, PROJECTS.length]}
        price={project && GIFT}
        onTake={() => give().then(({ ok }) => ok && playSound('turn'))}
      />
    </div>
  )
}
