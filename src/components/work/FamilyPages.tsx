'use client'
import { useSearchParams } from 'next/navigation'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { Avatar } from '@/components/ui/Avatar'
import { Button, LinkButton } from '@/components/ui/Button'
import { cluster, heading, note, stack } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { Select } from '@/components/ui/Select'
import { Trouble } from '@/components/ui/Trouble'
import { rich } from '@/components/ui/rich'
import { ownTimeZone } from '@/lib/classes/time-zone'
import { currentLocale } from '@/lib/language/current'
import { t } from '@/lib/language/words'
import { markOf, overall } from '@/lib/work/markbook'
import type { Markbook, Needs } from '@/lib/work/views'
import { sayDate } from './dates'
import { useMarkbook, useSharedNeeds } from './queries'

/** As many as fit one sheet of paper. */
const MOST_LINES = 22

const page = css({
  breakAfter: 'page',
  maxW: '48rem',
  w: 'full',
  mx: 'auto',
  _last: { breakAfter: 'auto' },
  _print: { p: '0', border: 'none', boxShadow: 'none' },
})
const lines = css({
  w: 'full',
  fontSize: 'sm',
  '& :is(td, th)': { py: '0.5', pe: '3', borderTop: '1px solid {colors.line}', textAlign: 'start' },
})
const bullets = css({ listStyle: 'disc', ps: '5' })

const longDate = (day: string): string =>
  new Date(day).toLocaleDateString(currentLocale(), { dateStyle: 'long', timeZone: 'UTC' })

function FamilyPage({
  markbook,
  row,
  needs,
}: {
  markbook: Markbook
  row: Markbook['rows'][number]
  needs: Needs
}): ReactNode {
  const theirs = markbook.columns.flatMap((column, at) => {
    const cell = row.cells[at]
    return cell && (column.kind === 'assignment' || cell.state === 'done') ? { ...column, cell } : []
  })
  const set = theirs.filter(({ kind, cell }) => kind === 'assignment' && cell.state !== 'excused')
  const answered = theirs.reduce((sum, { cell }) => sum + (cell.state === 'done' ? cell.asked : 0), 0)
  const percent = overall(row.cells)
  const strengths = needs.strengths[row.id] ?? []
  const need = needs.needs.find(({ playerIds }) => playerIds.includes(row.id))
  return (
    <article aria-label={row.name} className={cx(panel(), stack, page)}>
      <header className={css({ display: 'flex', alignItems: 'center', gap: '3' })}>
        <Avatar looks={row} size={64} />
        <div>
          <h2 className={css({ textStyle: 'title' })}>
            <bdi>{row.name}</bdi>
          </h2>
          <p className={note}>
            {rich('{name} · {longDate} to {longDate2}', {
              name: <bdi>{markbook.name}</bdi>,
              longDate: longDate(markbook.from),
              longDate2: longDate(markbook.to),
            })}
          </p>
        </div>
      </header>
      <p className={css({ fontSize: 'lg' })}>
        {set.length > 0
          ? percent === null
            ? t('Set work finished: {count} of {count2}. There are no marks in these dates.', {
                count: set.filter(({ cell }) => cell.state === 'done').length,
                count2: set.length,
              })
            : t(
                'Set work finished: {count} of {count2}. Of {answers, plural, one {# answer} other {# answers}}, {percent}% were right.',
                {
                  count: set.filter(({ cell }) => cell.state === 'done').length,
                  count2: set.length,
                  answers: answered,
                  percent,
                },
              )
          : percent === null
            ? t('There are no marks in these dates.')
            : t('Of {count, plural, one {# answer} other {# answers}}, {percent}% were right.', {
                count: answered,
                percent,
              })}
      </p>
      {strengths.length > 0 && (
        <section>
          <h3 className={heading}>{t('Doing well in')}</h3>
          <ul className={bullets}>
            {strengths.map((name) => (
              <li key={name}>{name}</li>
            ))}
          </ul>
        </section>
      )}
      {need && (
        <section>
          <h3 className={heading}>{t('To practise next')}</h3>
          <p>{[need.subject, need.skill].filter(Boolean).join(': ')}</p>
        </section>
      )}
      {theirs.length > 0 && (
        <table className={lines}>
          <caption className={cx(heading, css({ textAlign: 'start' }))}>
            {theirs.length > MOST_LINES
              ? t('The latest {mostLines} marks', { mostLines: MOST_LINES })
              : t('Marks')}
          </caption>
          <tbody>
            {theirs.slice(-MOST_LINES).map(({ id, at, title, cell }) => (
              <tr key={id}>
                <td>{sayDate(at, markbook.timeZone)}</td>
                <th scope="row">
                  <bdi>{title}</bdi>
                </th>
                <td>
                  {typeof markOf(cell) === 'number'
                    ? cell.isLate
                      ? t('{right} of {asked} right, late', { right: cell.right, asked: cell.asked })
                      : t('{right} of {asked} right', { right: cell.right, asked: cell.asked })
                    : cell.isLate
                      ? t('{mark}, late', { mark: markOf(cell) })
                      : markOf(cell)}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </article>
  )
}

/** A sheet for each pupil, with nothing of any other on it. */
export function FamilyPages({ id }: { id: string }): ReactNode {
  const query = useSearchParams()
  const { data: markbook, error } = useMarkbook(id, {
    from: query.get('from') ?? '',
    to: query.get('to') ?? '',
    timeZone: ownTimeZone(),
  })
  const needs = useSharedNeeds(id)
  const [only, setOnly] = useState('')
  const failure = error ?? needs.error
  if (!markbook || !needs.data) return failure ? <Trouble error={failure} /> : <Loading />
  return (
    <>
      <div className={cx(cluster, css({ _print: { display: 'none' } }))}>
        <h1 className={css({ me: 'auto', textStyle: 'title' })}>{t('Pages for families')}</h1>
        <Select
          label={t('For')}
          choices={[
            { value: '', label: t('Everybody') },
            ...markbook.rows.map((row) => ({ value: row.id, label: row.name })),
          ]}
          value={only}
          onChange={setOnly}
        />
        <LinkButton href={`/classes/${id}?show=markbook`} icon="back">
          {t('Back to the markbook')}
        </LinkButton>
        <Button look="solid" picture="printer" onClick={() => print()}>
          {t('Print')}
        </Button>
      </div>
      <div className={cx(stack, css({ _print: { display: 'block' } }))}>
        {markbook.rows
          .filter((row) => !only || row.id === only)
          .map((row) => (
            <FamilyPage key={row.id} {...{ markbook, row }} needs={needs.data} />
          ))}
      </div>
    </>
  )
}
