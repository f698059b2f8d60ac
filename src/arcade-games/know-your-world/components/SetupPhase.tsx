import type { ReactNode } from 'react'
import { callout, css, ErrorText, phrase, t, useArcadeSession, worded } from 'abacade/sdk'
import { EMPTY_POOL, poolOf } from '../regions'
import type { Config } from '../settings'
import { validator } from '../Validator'

const HELP: Record<Config['assistanceLevel'], string> = {
  learning: phrase(
    'Type the start of a name, and hints follow. Hot and cold guides you, and a wrong place is named.',
  ),
  guided: phrase('Hints come by themselves. Hot and cold guides you, and a wrong place is named.'),
  helpful: phrase('Hints come when you ask. Hot and cold guides you, and a wrong place is named.'),
  standard: phrase('There are three hints for the whole game, and no other help.'),
  none: phrase('There is no help at all.'),
}

const CREDITS: Record<Config['selectedMap'], string> = {
  world: 'Natural Earth, through Visionscarto and world-atlas',
  usa: 'US Census Bureau, through us-atlas',
}

export function SetupPhase(): ReactNode {
  const { config } = useArcadeSession(validator)
  const { length } = poolOf(config)
  const dealt = config.regionCount === 'all' ? length : Math.min(length, config.regionCount)
  return (
    <>
      <ErrorText error={length === 0 ? { message: EMPTY_POOL } : null} />
      {length > 0 && (
        <p role="status" className={callout()}>
          <b className={css({ fontWeight: 'black' })}>
            {t('Find {dealt} of {count, plural, one {# place} other {# places}}.', { dealt, count: length })}
          </b>{' '}
          {worded(HELP[config.assistanceLevel])}
        </p>
      )}
      <p className={css({ textStyle: 'note' })}>
        {t('Map: {credit}.', { credit: CREDITS[config.selectedMap] })}
      </p>
    </>
  )
}
