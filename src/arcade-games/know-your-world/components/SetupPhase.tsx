import type { ReactNode } from 'react'
import { callout, counted, css, ErrorText, useArcadeSession } from 'abacade/sdk'
import { EMPTY_POOL, poolOf } from '../regions'
import type { Config } from '../settings'
import { validator } from '../Validator'

const HELP: Record<Config['assistanceLevel'], string> = {
  learning:
    'Type the start of a name, and hints follow. Hot and cold guides you, and a wrong place is named.',
  guided: 'Hints come by themselves. Hot and cold guides you, and a wrong place is named.',
  helpful: 'Hints come when you ask. Hot and cold guides you, and a wrong place is named.',
  standard: 'There are three hints for the whole game, and no other help.',
  none: 'There is no help at all.',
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
            Find {dealt} of {counted(length, 'place')}.
          </b>{' '}
          {HELP[config.assistanceLevel]}
        </p>
      )}
      <p className={css({ textStyle: 'note' })}>Map: {CREDITS[config.selectedMap]}.</p>
    </>
  )
}
