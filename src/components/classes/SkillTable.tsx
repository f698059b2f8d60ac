import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { chip } from '@styled/recipes'
import { sayDay, sayPercent } from '@/components/records/wording'
import { Banner } from '@/components/ui/Banner'
import { LABEL_WORDS } from '@/lib/classes/groups'
import { t, worded } from '@/lib/language/words'
import type { PupilDetail } from '@/lib/practice/adult-view'
import { skillById } from '@/lib/practice/skills'
import type { SkillFigures } from '@/lib/questions/record/report'
import { LABEL_COLORS } from './wording'

interface SkillTableProps {
  /** What the first column holds. */
  subject: string
  rows: { key: string; name: string; report: SkillFigures }[]
}

const table = css({
  w: 'full',
  minW: '520px',
  fontSize: { base: 'sm', md: 'md' },
  '& :is(th, td)': { px: '1.5', py: '1.5', borderBottom: '1px solid {colors.line}', textAlign: 'start' },
  '& thead': { textStyle: 'note' },
})

/** One pupil's skills, or one skill's pupils. */
export function SkillTable({ subject, rows }: SkillTableProps): ReactNode {
  return (
    <div
      role="region"
      aria-label={t('By {subject}', { subject })}
      tabIndex={0}
      className={css({ overflowX: 'auto' })}
    >
      <table className={table}>
        <thead>
          <tr>
            {[subject, t('Level'), t('Known'), t('Right first time'), t('With help'), t('Last used')].map(
              (title) => (
                <th key={title} scope="col">
                  {title}
                </th>
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ key, name, report: { active, label, rusty, lastUsedAt, ...figures } }) => (
            <tr key={key}>
              <th scope="row">
                <bdi>{name}</bdi>
              </th>
              <td>
                {(active || lastUsedAt !== null) && (
                  <span data-tint={LABEL_COLORS[label]} className={chip()}>
                    {rusty
                      ? t('{labelWord}, rusty', { labelWord: worded(LABEL_WORDS[label]) })
                      : worded(LABEL_WORDS[label])}
                  </span>
                )}
                {!active && <span className={css({ textStyle: 'note' })}> {t('Off')}</span>}
              </td>
              <td>{lastUsedAt !== null && sayPercent(figures.estimate * 100)}</td>
              <td>
                {figures.attempts > 0 &&
                  t('{right} of {attempts}', { right: figures.right, attempts: figures.attempts })}
              </td>
              <td>{figures.helped > 0 && figures.helped}</td>
              <td>{lastUsedAt !== null && sayDay(lastUsedAt)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}

export function PupilSkills({ detail: { skills, offer, unreachable } }: { detail: PupilDetail }): ReactNode {
  return (
    <>
      {offer && (
        <Banner
          picture="glowing-star"
          color="green"
          text={t('Ready for the next skill: {name}.', { name: worded(skillById(offer).name) })}
        />
      )}
      {unreachable.length > 0 && (
        <Banner
          picture="warning"
          color="gold"
          text={t('No sum can be made for: {unreachable}. Switch on the skills that come before.', {
            unreachable: unreachable.map((id) => worded(skillById(id).name)).join(', '),
          })}
        />
      )}
      <SkillTable
        subject={t('Skill')}
        rows={skills.map((report) => ({ key: report.id, name: worded(skillById(report.id).name), report }))}
      />
    </>
  )
}
