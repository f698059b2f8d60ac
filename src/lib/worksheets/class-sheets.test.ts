import { expect, test } from 'vitest'
import type { ReportRow } from '@/lib/classes/groups'
import type { SkillReport } from '@/lib/practice/adult-view'
import { SKILL_IDS, type SkillId } from '@/lib/practice/skills'
import { workTerm } from '@/lib/soroban/steps'
import { aimOf, classSheetsOf, newClassSheets } from './class-sheets'
import type { Problem } from './problem'

const skill = (id: SkillId, label: SkillReport['label'], estimate: number, active = true) =>
  ({ id, label, estimate, active }) as SkillReport
const pupil = (...skills: SkillReport[]) => ({ name: 'Ana', skills }) as ReportRow
const skillsIn = ({ a, b, operator }: Problem) => workTerm(a, operator === '+' ? b : -b).skills
const problemsFor = (report: ReportRow[], problemsPerPage: number) =>
  classSheetsOf(report, { ...newClassSheets(), seed: 1, problemsPerPage }).sheets.map(({ items }) =>
    items.map(({ problem }) => problem),
  )

test('weak skills come before developing ones, the least known first, and never one that is off', () => {
  const others = [
    skill('add-1-4', 'strong', 0.9),
    skill('add-5', 'developing', 0.1),
    skill('ten-add-9', 'weak', 0, false),
  ]
  const weak = [skill('five-add-4', 'weak', 0.4), skill('five-add-3', 'weak', 0.2)]
  expect(aimOf([...others, ...weak])).toEqual({ reason: 'weak', skills: ['five-add-3', 'five-add-4'] })
  expect(aimOf(others)).toEqual({ reason: 'developing', skills: ['add-5'] })
  expect(aimOf([skill('add-5', 'new', 0.3)])).toEqual({ reason: 'current', skills: ['add-5'] })
})

test('any weak skill fills the fullest page with different problems that all need it', () => {
  const sheets = problemsFor(
    SKILL_IDS.map((id) => pupil(skill(id, 'weak', 0.1))),
    100,
  )
  expect(
    sheets.map((sheet, at) => new Set(sheet.filter((one) => skillsIn(one).includes(SKILL_IDS[at]!))).size),
  ).toEqual(SKILL_IDS.map(() => 100))
})

test('like pupils get different sheets, which need no skill that they have not met', () => {
  const like = pupil(skill('add-1-4', 'strong', 0.9), skill('five-add-4', 'weak', 0.2))
  const [first, second] = problemsFor([like, like], 20)
  expect(first).not.toEqual(second)
  expect(new Set(first!.flatMap(skillsIn))).toEqual(new Set(['add-1-4', 'five-add-4']))
})
