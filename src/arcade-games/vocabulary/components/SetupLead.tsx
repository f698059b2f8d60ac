import type { ReactNode } from 'react'
import { callout, css, currentLocale, cx, Picture, t, useArcadeSession, worded } from 'abacade/sdk'
import { NoVoice } from 'abacade/sdk/round-screens'
import { clashIn, LANGUAGES, languagesOf, poolSize } from 'abacade/sdk/questions'
import { validator } from '../Validator'

const banner = cx(callout(), css({ display: 'grid', gap: '2', fontWeight: 'bold' }))

/** What the settings add up to, or why they do not. */
export function SetupLead(): ReactNode {
  const { config } = useArcadeSession(validator)
  const { from, to } = languagesOf(config)
  const isSpoken = config.pack === 'pictures'
  const clash = clashIn(config)
  return (
    <div role="status" data-tint={clash ? 'red' : 'pink'} className={banner}>
      <p className={css({ display: 'flex', alignItems: 'center', gap: '2' })}>
        <Picture name={clash ? 'warning' : 'speech-balloon'} />
        {worded(clash) ??
          (isSpoken
            ? t('{language} to pictures: {poolSize} words', {
                language: worded(LANGUAGES[from]),
                poolSize: poolSize(config).toLocaleString(currentLocale()),
              })
            : t('{language} to {language2}: {poolSize} words', {
                language: worded(LANGUAGES[from]),
                language2: worded(LANGUAGES[to]),
                poolSize: poolSize(config).toLocaleString(currentLocale()),
              }))}
      </p>
      {isSpoken && <NoVoice language={from} />}
    </div>
  )
}
