'use client'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { Avatar } from '@/components/ui/Avatar'
import { cluster, note } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { ErrorText } from '@/components/ui/TextField'
import { Trouble } from '@/components/ui/Trouble'
import type { Face } from '@/lib/classes/views'
import { t } from '@/lib/language/words'
import { Controls } from './Controls'
import { groupApi, useBoard } from './queries'
import { sayWhereabouts, standingOf, STANDINGS } from './standing'
import { StandingChip, StatusLine } from './StandingChip'

const tiles = css({
  display: 'grid',
  gridTemplateColumns: { base: '1fr 1fr', sm: 'repeat(auto-fill, minmax(11.25rem, 1fr))' },
  gap: '2',
})
const tile = css({
  display: 'grid',
  justifyItems: 'start',
  alignContent: 'start',
  gap: '1.5',
  boxSize: 'full',
  p: '2.5',
  bg: 'card',
  border: '3px solid {colors.tint.solid}',
  borderRadius: 'control',
  lineHeight: 'tight',
  textAlign: 'start',
  _enabled: { cursor: 'pointer' },
  '&[data-standing=Stuck]': { bg: 'tint.soft', boxShadow: '0 0 0 3px {colors.tint.solid}' },
  '&[data-standing=Away]': { bg: 'transparent', borderColor: 'line', borderStyle: 'dashed' },
})
const who = css({
  display: 'flex',
  alignItems: 'center',
  gap: '2',
  fontWeight: 'black',
  overflowWrap: 'anywhere',
})

interface BoardProps {
  groupId: string
  onOpen?(pupil: Face): void
  /** More buttons. */
  children?: ReactNode
}

/** The tiles keep their places, so that one never moves from under a finger. */
export function Board({ groupId, onOpen, children }: BoardProps): ReactNode {
  const { data, error } = useBoard(groupId)
  if (!data) return error ? <Trouble error={error} /> : <Loading />
  const rows = data.map((row) => ({ ...row, standing: standingOf(row.status, row.elsewhere) }))
  const stuck = rows.filter(({ standing }) => standing === STANDINGS.stuck).map(({ name }) => name)
  return (
    <>
      <div className={cx(cluster, css({ justifyContent: 'space-between' }))}>
        <Controls
          isGroup
          statuses={rows.map(({ status }) => status)}
          send={(control) => groupApi.control(groupId, control)}
        >
          {children}
        </Controls>
        <p className={cluster}>
          {Object.values(STANDINGS).map((standing) => {
            const count = rows.filter((row) => row.standing === standing).length
            return count > 0 && <StandingChip key={standing.label} standing={standing} count={count} />
          })}
        </p>
      </div>
      <p role="status" className={css({ srOnly: true })}>
        {stuck.length > 0 && t('Stuck: {stuck}', { stuck: stuck.join(', ') })}
      </p>
      <ErrorText error={error} />
      <ul aria-label={t('Live board')} className={tiles}>
        {rows.map(({ status, standing, elsewhere, ...pupil }) => (
          <li key={pupil.id} data-tint={standing.color}>
            <button
              type="button"
              data-standing={standing.label}
              className={tile}
              disabled={!onOpen}
              onClick={() => onOpen?.(pupil)}
            >
              <span className={who}>
                <Avatar looks={pupil} size={36} />
                <bdi>{pupil.name}</bdi>
              </span>
              <StandingChip standing={standing} />
              {elsewhere && !status.break ? (
                <bdi className={note}>{sayWhereabouts(elsewhere)}</bdi>
              ) : (
                <StatusLine status={status} />
              )}
            </button>
          </li>
        ))}
      </ul>
    </>
  )
}
