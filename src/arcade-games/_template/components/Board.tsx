import type { ReactNode } from 'react'
import { Button, css, Picture, PlayerBar, Prompt, t } from 'abacade/sdk'
import { useGame } from '../Provider'

const PICTURES = {
  closed: 'wrapped-gift',
  higher: 'up-arrow',
  lower: 'down-arrow',
  gem: 'gem-stone',
} as const

const stage = css({ display: 'grid', placeItems: 'center', alignContent: 'space-evenly', boxSize: 'full' })
const grid = css({ display: 'grid', gridAutoRows: '1fr', gap: '1.5cqmin', boxSize: 'min(94cqw, 72cqh)' })
const tile = css({ flexDir: 'column', gap: '0', p: '0', fontSize: '4.8cqmin', _disabled: { opacity: 1 } })

export function Board(): ReactNode {
  const { boxes, isMyTurn, open } = useGame()
  return (
    <div className={stage}>
      <PlayerBar />
      <Prompt className={css({ textStyle: 'heading' })}>{t('Is the gem higher or lower?')}</Prompt>
      <div className={grid} style={{ gridTemplateColumns: `repeat(${Math.sqrt(boxes.length)}, 1fr)` }}>
        {boxes.map((inside, box) => (
          <Button
            key={box}
            look={inside === 'closed' ? 'solid' : 'soft'}
            className={tile}
            aria-label={t('Box {number}: {inside}', { number: box + 1, inside })}
            aria-disabled={!isMyTurn || inside !== 'closed'}
            onClick={() => open(box)}
          >
            <Picture key={inside} name={PICTURES[inside]} className={css({ animation: 'pop 300ms' })} />
            {box + 1}
          </Button>
        ))}
      </div>
    </div>
  )
}
