import { memo, type FC } from 'react'
import { css, Picture, t } from 'abacade/sdk'
import { placedAt, type Layout } from './layout'

const tray = css({
  position: 'absolute',
  bg: 'sunken',
  borderRadius: '0.9em',
  boxShadow: 'inset 0 0 0 2px {colors.wood.light}, 0 0.15em 0 {colors.wood}',
})
const lawn = css({
  position: 'absolute',
  bg: 'tint.soft',
  backgroundImage: 'repeating-linear-gradient(115deg, transparent 0 2.5em, rgb(70 160 70 / 0.1) 2.5em 5em)',
  borderRadius: '0.9em',
  boxShadow: 'inset 0 0 0 2px {colors.tint.solid}, 0 0.2em 0 {colors.tint.edge}',
})
const end = css({
  position: 'absolute',
  display: 'flex',
  alignItems: 'center',
  gap: '0.25em',
  h: '1.6em',
  px: '0.7em',
  color: 'tint.ink',
  fontWeight: 'black',
})

/** The tray, and the lawn with its two ends named. */
export const Ground: FC<{ layout: Layout }> = memo(function Ground({ layout: { panels, isWrapped } }) {
  return (
    <>
      <div className={tray} style={placedAt(panels.tray)} />
      <div className={lawn} style={placedAt(panels.row)}>
        <span data-spot="smallest" className={end} style={{ top: '0.1em', left: 0 }}>
          <Picture name="seedling" size="1em" /> {t('smallest')}
        </span>
        <span
          data-spot="largest"
          className={end}
          style={{ [isWrapped ? 'bottom' : 'top']: '0.1em', right: 0 }}
        >
          {t('largest')} <Picture name="deciduous-tree" size="1.5em" />
        </span>
      </div>
    </>
  )
})
