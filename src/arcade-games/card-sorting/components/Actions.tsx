import type { ReactNode } from 'react'
import { Avatar, Button, centred, css, cx, t, useGameMode } from 'abacade/sdk'
import { useSorting } from '../Provider'

const bar = cx(centred(), css({ gridArea: 'actions', gap: '2cqmin', py: '1' }))
const action = css({
  flexShrink: 1,
  gap: '0.3em',
  minH: 'max(44px, 2.4em)',
  px: '0.7em',
  fontSize: 'clamp(14px, 2.9cqmin, 26px)',
  lineHeight: 'none',
  '&[aria-pressed=true]': { bg: 'tint.soft', borderColor: 'tint.solid' },
  '&[data-ready]': { animation: 'bob 600ms 3' },
})

export function Actions(): ReactNode {
  const { view, config, mover, checksFor, canCheck, isSqueezing, isSending, ...sorting } = useSorting()
  if (useGameMode() === 'projector') return null
  return (
    <div className={bar}>
      {config.showNumbers && (
        <Button
          picture="input-numbers"
          data-spot="Show numbers"
          className={action}
          disabled={!mover || view.numbersShown}
          onClick={sorting.showNumbers}
        >
          {t('Show numbers')}
        </Button>
      )}
      <Button
        picture={isSqueezing ? 'check-mark-button' : 'left-right-arrow'}
        title={t('Cards move along to make room, instead of swapping')}
        aria-pressed={isSqueezing}
        data-spot="Squeeze in"
        className={action}
        disabled={!mover}
        onClick={() => sorting.setSqueezing(!isSqueezing)}
      >
        {t('Squeeze in')}
      </Button>
      <Button
        look="solid"
        icon="check"
        aria-label={checksFor && t('Check for {name}', { name: checksFor.name })}
        aria-disabled={isSending || undefined}
        data-spot="Check"
        data-ready={canCheck || undefined}
        className={action}
        disabled={!canCheck}
        onClick={sorting.check}
      >
        {t('Check')}
        {checksFor && <Avatar looks={checksFor} size="1.8em" />}
      </Button>
    </div>
  )
}
