import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Avatar } from '@/components/ui/Avatar'
import { Icon } from '@/components/ui/Icon'
import { cluster } from '@/components/ui/layout'
import { LABEL_WORDS } from '@/lib/classes/groups'
import type { Face } from '@/lib/classes/views'
import { t, worded } from '@/lib/language/words'
import { countsOf } from '@/lib/players/counts'
import { labelByChance, type Label } from '@/lib/questions/record/estimate'
import type { SkillFigures } from '@/lib/questions/record/report'
import { LABEL_COLORS } from './wording'

export type HeatRow = Face & { skills: SkillFigures[] }

export interface Column {
  id: string
  name: string
  short?: string
  group: string
}

interface HeatMapProps {
  rows: HeatRow[]
  columns: Column[]
  onPupil(pupil: Face): void
  onSkill(column: Column): void
}

export const frame = css({
  position: 'relative',
  overflowX: 'auto',
  bg: 'card',
  border: '2px solid {colors.line}',
  borderRadius: 'control',
})
export const grid = css({
  w: 'full',
  borderCollapse: 'separate',
  borderSpacing: '3px',
  textAlign: 'center',
  '& tr > :first-child': { position: 'sticky', insetStart: '0', w: '1px', bg: 'card' },
  '& th[scope=colgroup]': { px: '1', py: '1', bg: 'sunken', borderRadius: 'md', fontSize: 'xs' },
})
const opener = css({
  display: 'flex',
  alignItems: 'center',
  gap: '2',
  w: 'full',
  minW: '14',
  minH: '11',
  px: '1.5',
  borderRadius: 'md',
  fontWeight: 'extrabold',
  whiteSpace: 'nowrap',
  cursor: 'pointer',
  _hover: { bg: 'sunken' },
  '&[data-wraps]': { minW: '24', fontSize: 'sm', lineHeight: 'tight', whiteSpace: 'normal' },
  'thead &': { justifyContent: 'center' },
})
const patch = css({
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
  gap: '0.5',
  h: '11',
  px: '2',
  bg: 'tint.soft',
  color: 'tint.ink',
  borderRadius: 'md',
  fontWeight: 'black',
  '&:is([data-label=weak], [data-label=strong])': { bg: 'tint.solid', color: 'white' },
  '&[data-label=new]': { bg: 'sunken', color: 'muted', fontWeight: 'semibold' },
  'p > &': { h: '8', fontSize: 'sm' },
})

interface PatchProps {
  label: Label
  /** The label whose colour it takes. */
  like?: Label
  children: ReactNode
}

export function Patch({ label, like = label, children }: PatchProps): ReactNode {
  return (
    <span data-tint={LABEL_COLORS[like]} data-label={label} className={patch}>
      {label === 'weak' && <Icon name="down" size={14} />}
      {label === 'strong' && <Icon name="check" size={14} />}
      {children}
    </span>
  )
}

export function Legend(): ReactNode {
  return (
    <p className={cluster}>
      {(['weak', 'developing', 'strong', 'new'] as const).map((label) => (
        <Patch key={label} label={label}>
          {worded(LABEL_WORDS[label])}
        </Patch>
      ))}
    </p>
  )
}

function Heat({ report: { label, active, estimate } }: { report: SkillFigures }): ReactNode {
  if (label === 'new') return active && <Patch label={label}>{t('New')}</Patch>
  return (
    <Patch label={label} like={labelByChance(estimate)}>
      {Math.round(estimate * 100)}
      <span className={css({ srOnly: true })}>, {worded(LABEL_WORDS[label])}</span>
    </Patch>
  )
}

/** Over those who have tried the skill. */
function averageOf(rows: HeatRow[], id: string): number | null {
  const tried = rows.flatMap(({ skills }) => skills.filter((one) => one.id === id && one.label !== 'new'))
  if (tried.length === 0) return null
  return Math.round((100 * tried.reduce((sum, { estimate }) => sum + estimate, 0)) / tried.length)
}

export function HeatMap({ rows, columns, onPupil, onSkill }: HeatMapProps): ReactNode {
  const groups = countsOf(columns.map(({ group }) => group))
  return (
    <div className={frame}>
      <table aria-label={t('Skills of each pupil')} className={grid}>
        <thead>
          <tr>
            <td />
            {[...groups].map(([name, span]) => (
              <th key={name} scope="colgroup" colSpan={span}>
                {worded(name)}
              </th>
            ))}
          </tr>
          <tr>
            <td />
            {columns.map((column) => (
              <th key={column.id} scope="col">
                <button
                  type="button"
                  title={worded(column.name)}
                  aria-label={worded(column.name)}
                  data-wraps={!column.short || undefined}
                  className={opener}
                  onClick={() => onSkill(column)}
                >
                  {column.short ?? worded(column.name)}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ skills, ...pupil }) => (
            <tr key={pupil.id}>
              <th scope="row">
                <button type="button" className={opener} onClick={() => onPupil(pupil)}>
                  <Avatar looks={pupil} size={28} />
                  <bdi className={css({ maxW: '24vw', truncate: true })}>{pupil.name}</bdi>
                </button>
              </th>
              {columns.map(({ id }) => {
                const report = skills.find((skill) => skill.id === id)
                return <td key={id}>{report && <Heat report={report} />}</td>
              })}
            </tr>
          ))}
        </tbody>
        <tfoot className={css({ fontWeight: 'black' })}>
          <tr>
            <th scope="row" className={css({ p: '2', textAlign: 'start' })}>
              {t('Average')}
            </th>
            {columns.map(({ id }) => (
              <td key={id}>{averageOf(rows, id)}</td>
            ))}
          </tr>
        </tfoot>
      </table>
    </div>
  )
}
