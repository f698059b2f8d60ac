import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { chip } from '@styled/recipes'
import { cluster, heading, stack } from '@/components/ui/layout'
import { t, worded } from '@/lib/language/words'
import type { SubjectReport } from '@/lib/questions/record/report'
import { FactsMap } from './FactsMap'

const MOST_MISTAKES = 5

/** The usual mistakes and the multiplication facts of one pupil, or of a class. */
export function SubjectDetail({ reports }: { reports: SubjectReport[] }): ReactNode {
  const counts = new Map<string, number>()
  for (const [name, count] of reports.flatMap(({ mistakes }) => Object.entries(mistakes)))
    counts.set(name, count + (counts.get(name) ?? 0))
  const mistakes = [...counts].sort(([, a], [, b]) => b - a).slice(0, MOST_MISTAKES)
  const tallies = reports.map(({ facts }) => facts).filter((facts) => Object.keys(facts).length > 0)
  return (
    <>
      {mistakes.length > 0 && (
        <section className={stack}>
          <h3 className={heading}>{t('The usual mistakes')}</h3>
          <ul className={css({ display: 'grid', gap: '1' })}>
            {mistakes.map(([name, count]) => (
              <li key={name} className={cluster}>
                <span className={chip()}>{count}</span> {worded(name)}
              </li>
            ))}
          </ul>
        </section>
      )}
      {tallies.length > 0 && (
        <section className={stack}>
          <h3 className={heading}>{t('Each fact')}</h3>
          <FactsMap tallies={tallies} />
        </section>
      )}
    </>
  )
}
