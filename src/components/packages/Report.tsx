import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { note } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import { t } from '@/lib/language/words'
import type { Gate, GateReport } from '@/lib/packages/release'

const PICTURES = { passed: 'check-mark-button', failed: 'cross-mark', skipped: 'white-circle' } as const
const line = css({
  display: 'grid',
  gridTemplateColumns: 'auto minmax(0, 1fr)',
  columnGap: '2',
  overflowWrap: 'anywhere',
})

/** What the gates found. The details are for the game's maker, and stay in English. */
export function Report({ report }: { report: GateReport }): ReactNode {
  const claims: Record<Gate, string> = {
    interface: t('It is complete, and a game of it ends.'),
    security: t('It reaches for nothing, and keeps its secrets.'),
    determinism: t('The same moves always give the same game.'),
    performance: t('It is quick and small enough.'),
  }
  const verdicts = { passed: t('Passed'), failed: t('Failed'), skipped: t('Not checked') }
  return (
    <ul className={css({ display: 'grid', gap: '1' })}>
      {report.gates.map(({ gate, status, message, reproduce }) => (
        <li key={gate} className={line}>
          <Picture name={PICTURES[status]} label={verdicts[status]} />
          <div>
            {claims[gate]}
            {message && (
              <p lang="en" dir="ltr" className={note}>
                {message}
              </p>
            )}
            {reproduce && (
              <details className={note}>
                <summary className={css({ py: '3', cursor: 'pointer' })}>
                  {t('The moves that show it')}
                </summary>
                <code dir="ltr">{JSON.stringify(reproduce)}</code>
              </details>
            )}
          </div>
        </li>
      ))}
    </ul>
  )
}
