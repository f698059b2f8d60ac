import type { ReactNode } from 'react'
import { callout, css, cx, HowTo, HowToStep, Picture, t, worded, type PictureName } from 'abacade/sdk'
import { KEY_HELP } from './keys'

const tile = cx(callout(), css({ display: 'flex', p: '2' }))

const onTile = (name: PictureName): ReactNode => (
  <span className={tile}>
    <Picture name={name} size={40} />
  </span>
)

export function HowToPlay(): ReactNode {
  return (
    <HowTo>
      <HowToStep art={onTile('round-pushpin')}>
        {t('Read the name, and tap that place on the map. A wrong tap costs no points.')}
      </HowToStep>
      <HowToStep art={onTile('magnifying-glass-tilted-left')}>
        {t('Tiny places are dots. Tap near one to zoom in, or drag to aim and press Select.')}
      </HowToStep>
      <HowToStep art={onTile('light-bulb')}>{t('Stuck? Ask for a hint, or press Show me.')}</HowToStep>
      <HowToStep art={onTile('keyboard')}>{worded(KEY_HELP)}</HowToStep>
    </HowTo>
  )
}
