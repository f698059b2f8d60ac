import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { note } from '@/components/ui/layout'
import { currentLocale } from '@/lib/language/current'
import { t, wordedMaths } from '@/lib/language/words'
import type { Label } from '@/lib/questions/record/estimate'
import type { FactTally } from '@/lib/questions/record/knowledge'
import { factAmong } from '@/lib/questions/record/report'
import { frame, grid, Patch } from './HeatMap'

const TABLES = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
const BY_HEART_MS = 4000

function labelOf({ asked, right, ms }: FactTally): Label {
  if (asked === 0) return 'new'
  if (right / asked < 0.6) return 'weak'
  return right / asked >= 0.8 && (ms ?? Infinity) <= BY_HEART_MS ? 'strong' : 'developing'
}

function Fact({ tally }: { tally: FactTally }): ReactNode {
  const { asked, right, ms } = tally
  return (
    <Patch label={labelOf(tally)}>
      <span className={css({ display: 'grid', fontSize: 'sm', lineHeight: '1.1', whiteSpace: 'nowrap' })}>
        {Math.round((100 * right) / asked)}%
        {ms !== null && (
          <small>
            {t('{count} s // seconds', {
              count: (ms / 1000).toLocaleString(currentLocale(), {
                minimumFractionDigits: 1,
                maximumFractionDigits: 1,
              }),
            })}
          </small>
        )}
      </span>
    </Patch>
  )
}

/** Each multiplication fact's accuracy and speed, over these pupils' tallies. */
export function FactsMap({ tallies }: { tallies: Record<string, FactTally>[] }): ReactNode {
  return (
    <>
      <p className={note}>
        {t(
          'Each square shows how often the fact was right, either way round, and how long a right answer takes. Strong means mostly right within {byHeartMs} seconds.',
          { byHeartMs: BY_HEART_MS / 1000 },
        )}
      </p>
      <div role="region" aria-label={t('Facts')} tabIndex={0} className={frame}>
        <table dir="ltr" aria-label={t('Multiplication facts')} className={grid}>
          <thead>
            <tr>
              <th>{wordedMaths('×')}</th>
              {TABLES.map((table) => (
                <th key={table} scope="col" className={css({ w: '8.5%' })}>
                  {table}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {TABLES.map((table) => (
              <tr key={table}>
                <th scope="row" className={css({ px: '2', h: '11' })}>
                  {table}
                </th>
                {TABLES.map((times) => {
                  const tally = factAmong(tallies, table, times)
                  return (
                    <td key={times}>
                      {tally.asked > 0 ? <Fact tally={tally} /> : <Patch label={labelOf(tally)}>–</Patch>}
                    </td>
                  )
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  )
}
