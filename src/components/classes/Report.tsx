'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { button } from '@styled/recipes'
import { Dialog } from '@/components/ui/Dialog'
import { cluster, note } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { Picture } from '@/components/ui/Picture'
import { Toggle } from '@/components/ui/Toggle'
import { Trouble } from '@/components/ui/Trouble'
import { groupPath } from '@/lib/classes/group-api'
import type { ReportRow } from '@/lib/classes/groups'
import type { Face } from '@/lib/classes/views'
import type { SkillReport } from '@/lib/practice/adult-view'
import { SKILL_IDS, skillById, type SkillId } from '@/lib/practice/skills'
import { HeatMap, Legend } from './HeatMap'
import { useReport } from './queries'
import { SkillTable } from './SkillTable'

function SkillDialog({ id, rows, onClose }: { id: SkillId; rows: ReportRow[]; onClose(): void }): ReactNode {
  const rank = ({ lastUsedAt, estimate }: SkillReport): number => (lastUsedAt === null ? 1 : estimate)
  const weakestFirst = rows
    .flatMap(({ id: key, name, skills }) =>
      skills.filter((report) => report.id === id).map((report) => ({ key, name, report })),
    )
    .sort((a, b) => rank(a.report) - rank(b.report))
  return (
    <Dialog title={skillById(id).name} wide onClose={onClose}>
      <p>{skillById(id).tip} Those who most need help with it come first.</p>
      <SkillTable subject="Name" rows={weakestFirst} />
    </Dialog>
  )
}

export function Report({ groupId, onOpen }: { groupId: string; onOpen(pupil: Face): void }): ReactNode {
  const { data: rows, error } = useReport(groupId)
  const [showsAll, setShowsAll] = useState(false)
  const [skill, setSkill] = useState<SkillId | null>(null)
  if (!rows) return error ? <Trouble error={error} /> : <Loading />
  const inUse = rows.flatMap(({ skills }) =>
    skills.filter(({ active, lastUsedAt }) => active || lastUsedAt !== null).map(({ id }) => id),
  )
  return (
    <>
      <div className={cx(cluster, css({ justifyContent: 'space-between', columnGap: '6' }))}>
        <Legend />
        <Toggle label={`All ${SKILL_IDS.length} skills`} checked={showsAll} onChange={setShowsAll} />
        <a href={`${groupPath(groupId)}/report.csv`} download className={button()}>
          <Picture name="inbox-tray" />
          Download CSV
        </a>
      </div>
      <p className={note}>
        Each number is the chance, out of 100, that the skill is known. Pale red and pale green rest on few
        answers. Answers with help never take a number past 50. Press a name or a skill for more.
      </p>
      <HeatMap
        rows={rows}
        shown={SKILL_IDS.filter((id) => showsAll || inUse.includes(id))}
        onPupil={onOpen}
        onSkill={setSkill}
      />
      {skill && <SkillDialog id={skill} rows={rows} onClose={() => setSkill(null)} />}
    </>
  )
}
