'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { Choices } from '@/components/ui/Choices'
import { Toggle } from '@/components/ui/Toggle'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { COLOR_SCHEMES, colorOf, type Coloring } from '@/lib/soroban/colors'
import { BEAD_SHAPES, type BeadShape } from '@/lib/soroban/geometry'
import { Abacus } from './Abacus'
import { BeadArt } from './Column'
import { lookPreferences, useAbacusLook } from './look'

const SHAPE_NAMES: Record<BeadShape, string> = {
  diamond: phrase('Diamond'),
  circle: phrase('Circle'),
  square: phrase('Square'),
}
const SCHEME_NAMES: Record<Coloring['colorScheme'], string> = {
  'place-value': phrase('By place'),
  'heaven-earth': phrase('Fives and ones'),
  alternating: phrase('Alternating'),
  monochrome: phrase('Plain'),
}

const form = css({ display: 'grid', gap: '3' })
const preview = css({
  display: 'grid',
  gridTemplateColumns: { base: 'minmax(0, 1fr)', sm: '3fr 2fr' },
  alignItems: 'center',
  gap: '3',
  p: '3',
  bg: 'sunken',
  borderRadius: 'control',
})
// Tall enough that each bead is a target of 44 px.
const touchable = css({ h: '390px', minW: '0' })
const beside = css({
  display: 'grid',
  gridAutoFlow: { base: 'column', sm: 'row' },
  placeItems: 'center',
  gap: '2',
  textAlign: 'center',
})

function Preview(): ReactNode {
  const [value, setValue] = useState(372)
  return (
    <div className={preview}>
      <div className={touchable}>
        <Abacus
          value={value}
          columns={3}
          showNumbers
          interactive
          onChange={setValue}
          label={t('Abacus to try')}
        />
      </div>
      <div className={beside}>
        <div className={css({ h: '24', w: '20' })}>
          <Abacus value={value} columns={3} animated label={t('The same abacus on a card')} />
        </div>
        <p className={css({ textStyle: 'note' })}>{t('Move the big beads to try it.')}</p>
        <Button size="small" onClick={() => setValue(0)}>
          {t('Clear')}
        </Button>
      </div>
    </div>
  )
}

/** The form for how this device draws every abacus. A change applies at once. */
export function AbacusSettings(): ReactNode {
  const look = useAbacusLook()
  const sample = (shape: BeadShape): ReactNode => (
    <svg viewBox="-22 -14 44 28" width={36} aria-hidden fill={colorOf(look, 0)}>
      <BeadArt shape={shape} />
    </svg>
  )
  return (
    <div className={form}>
      <Preview />
      <Choices
        legend={t('Bead shape')}
        bare
        choices={BEAD_SHAPES.map((value) => ({
          value,
          label: worded(SHAPE_NAMES[value]),
          emblem: sample(value),
        }))}
        value={look.beadShape}
        onChange={lookPreferences.beadShape.set}
      />
      <Choices
        legend={t('Bead colours')}
        choices={COLOR_SCHEMES.map((value) => ({ value, label: worded(SCHEME_NAMES[value]) }))}
        value={look.colorScheme}
        onChange={lookPreferences.colorScheme.set}
      />
      <Toggle
        label={t('Colours for colour blindness')}
        checked={look.colorPalette === 'colorblind'}
        onChange={(on) => lookPreferences.colorPalette.set(on ? 'colorblind' : 'default')}
      />
      <Toggle
        label={t('Hide beads that do not count')}
        hint={t('An abacus that you can touch keeps them.')}
        checked={look.hideInactiveBeads}
        onChange={lookPreferences.hideInactiveBeads.set}
      />
      <Toggle
        label={t('Colour digits like their beads')}
        checked={look.coloredNumerals}
        onChange={lookPreferences.coloredNumerals.set}
      />
    </div>
  )
}
