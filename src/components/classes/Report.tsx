'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { button, input } from '@styled/recipes'
import { useTopics } from '@/components/questions/use-topics'
import { Dialog } from '@/components/ui/Dialog'
import { cluster, note } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { Picture } from '@/components/ui/Picture'
import { Toggle } from '@/components/ui/Toggle'
import { Trouble } from '@/components/ui/Trouble'
import { groupPath } from '@/lib/classes/group-api'
import type { Face } from '@/lib/classes/views'
import { t, worded } from '@/lib/language/words'
import { SKILL_IDS, skillById } from '@/lib/practice/skills'
import type { SkillFigures, SubjectReport } from '@/lib/questions/record/report'
import { shownText } from '@/lib/questions/shown'
import { HeatMap, Legend, type Column, type HeatRow } from './HeatMap'
import { useRecord, useReport } from './queries'
import { SkillTable } from './SkillTable'
import { SubjectDetail } from './SubjectDetail'

const ABACUS_PRACTICE = ''

interface SkillsProps {
  rows: HeatRow[]
  columns: (Column & { tip?: string })[]
  onPupil(pupil: Face): void
}

function Skills({ rows, columns, onPupil }: SkillsProps): ReactNode {
  const [opened, setOpened] = useState<SkillsProps['columns'][number] | null>(null)
  const rank = ({ lastUsedAt, estimate }: SkillFigures): number => (lastUsedAt === null ? 1 : estimate)
  const weakestFirst = rows
    .flatMap(({ id: key, name, skills }) =>
      skills.filter(({ id }) => id === opened?.id).map((report) => ({ key, name, report })),
    )
    .sort((a, b) => rank(a.report) - rank(b.report))
  return (
    <>
      <p className={note}>
        {t(
          'Each number is the chance, out of 100, that the skill is known. Pale red and pale green rest on few answers. Answers with help never take a number past 50. Press a name or a skill for more.',
        )}
      </p>
      <HeatMap rows={rows} columns={columns} onPupil={onPupil} onSkill={setOpened} />
      {opened && (
        <Dialog title={worded(opened.name)} wide onClose={() => setOpened(null)}>
          <p>{t('{tip} Those who most need help with it come first.', { tip: worded(opened.tip) })}</p>
          <SkillTable subject={t('Name')} rows={weakestFirst} />
        </Dialog>
      )}
    </>
  )
}

function PupilInSubject({
  name,
  report,
  onClose,
}: {
  name: string
  report: SubjectReport
  onClose(): void
}): ReactNode {
  const { subject, title, level, right, asked, skills } = report
  const levelName = useTopics().find(({ topic }) => topic === subject)?.levels[(level ?? 0) - 1]?.name
  return (
    <Dialog title={`${name}: ${shownText(title, report)}`} wide onClose={onClose}>
      <p>
        {levelName
          ? t(
              '{right} of {asked} right without help, in games and practice. Now at level {level}: {levelName}.',
              { right, asked, level, levelName: worded(levelName) },
            )
          : t('{right} of {asked} right without help, in games and practice.', { right, asked })}
      </p>
      <SkillTable
        subject={t('Skill')}
        rows={skills.map((skill) => ({ key: skill.id, name: shownText(skill.name, report), report: skill }))}
      />
      <SubjectDetail reports={[report]} />
    </Dialog>
  )
}

function OneSubject({ groupId, subject }: { groupId: string; subject: string }): ReactNode {
  const { data, error } = useRecord(groupId, subject)
  const order = Object.keys(useTopics().find(({ topic }) => topic === subject)?.skills ?? {})
  const [openedId, setOpenedId] = useState<string | null>(null)
  if (!data) return error ? <Trouble error={error} /> : <Loading />
  const reports = data.rows.flatMap(({ report }) => report ?? [])
  const columns = new Map(
    reports.flatMap(({ title, skills }) => skills.map(({ id, name }) => [id, { id, name, group: title }])),
  )
  const opened = data.rows.find(({ id }) => id === openedId)
  return (
    <>
      <Skills
        rows={data.rows.map(({ report, ...face }) => ({ ...face, skills: report?.skills ?? [] }))}
        columns={[...columns.values()].sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id))}
        onPupil={({ id }) => setOpenedId(id)}
      />
      <SubjectDetail reports={reports} />
      {opened?.report && (
        <PupilInSubject name={opened.name} report={opened.report} onClose={() => setOpenedId(null)} />
      )}
    </>
  )
}

export function Report({ groupId, onOpen }: { groupId: string; onOpen(pupil: Face): void }): ReactNode {
  const { data: rows, error } = useReport(groupId)
  const { data: record, error: recordError } = useRecord(groupId, ABACUS_PRACTICE)
  const [showsAll, setShowsAll] = useState(false)
  const [picked, setPicked] = useState<string | null>(null)
  const trouble = error ?? recordError
  if (!rows || !record) return trouble ? <Trouble error={trouble} /> : <Loading />
  const latest = record.subjects[0]?.subject
  const subject = picked ?? (latest && latest !== 'abacus' ? latest : ABACUS_PRACTICE)
  const inUse = rows.flatMap(({ skills }) =>
    skills.filter(({ active, lastUsedAt }) => active || lastUsedAt !== null).map(({ id }) => id),
  )
  const columns = SKILL_IDS.filter((id) => showsAll || inUse.includes(id))
    .map(skillById)
    .map((skill) => ({ ...skill, group: skill.group.name }))
  return (
    <>
      <div className={cx(cluster, css({ justifyContent: 'space-between', columnGap: '6' }))}>
        {record.subjects.length > 0 && (
          <select
            aria-label={t('Subject')}
            value={subject}
            className={cx(input(), css({ w: { base: 'full', sm: 'auto' }, maxW: 'sm' }))}
            onChange={({ target }) => setPicked(target.value)}
          >
            <option value={ABACUS_PRACTICE}>{t('Abacus practice')}</option>
            {record.subjects.map((each) => (
              <option key={each.subject} value={each.subject}>
                {each.subject === 'abacus' ? t('Abacus, with games') : shownText(each.title, each)}
              </option>
            ))}
          </select>
        )}
        <Legend />
        {subject === ABACUS_PRACTICE && (
          <Toggle
            label={t('All {count} skills', { count: SKILL_IDS.length })}
            checked={showsAll}
            onChange={setShowsAll}
          />
        )}
        <a href={`${groupPath(groupId)}/report.csv`} download className={button()}>
          <Picture name="inbox-tray" />
          {t('Download CSV')}
        </a>
      </div>
      {subject === ABACUS_PRACTICE ? (
        <Skills rows={rows} columns={columns} onPupil={onOpen} />
      ) : (
        <OneSubject key={subject} groupId={groupId} subject={subject} />
      )}
    </>
  )
}
