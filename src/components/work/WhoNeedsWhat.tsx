'use client'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { plate } from '@styled/recipes'
import { useChange } from '@/components/classes/queries'
import { Button } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { cluster, note } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { ErrorText } from '@/components/ui/TextField'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { t, wordList } from '@/lib/language/words'
import type { Markbook, SharedNeed } from '@/lib/work/views'
import { comingFriday, sayDay } from './dates'
import { newDraft, toSent } from './draft'
import { useSharedNeeds, useWorkList, workApi } from './queries'

interface Props {
  groupId: string
  markbook: Markbook
}

function Need({ groupId, markbook: { rows, timeZone }, need }: Props & { need: SharedNeed }): ReactNode {
  const { subject, skill, source, playerIds } = need
  const title = (skill ? `${subject}: ${skill}` : subject).slice(0, LIMITS.titleLength).trim()
  const { data: list, dataUpdatedAt: now } = useWorkList(groupId)
  const isSet = list?.assignments.some(
    (work) =>
      work.title === title && work.dueAt > now && playerIds.every((id) => work.playerIds?.includes(id)),
  )
  const set = useChange(() =>
    workApi.set(groupId, toSent({ ...newDraft(timeZone, source), title, playerIds }, timeZone)),
  )
  return (
    <li className={cx(plate(), cluster, css({ p: '3' }))}>
      <p className={css({ flex: '1 1 14rem', overflowWrap: 'anywhere' })}>
        <b className={css({ display: 'block', fontWeight: 'black' })}>{title}</b>
        {wordList(rows.flatMap(({ id, name }) => (playerIds.includes(id) ? name : [])))}
      </p>
      <Button
        look={isSet ? 'soft' : 'solid'}
        icon={isSet ? 'check' : 'plus'}
        disabled={!list || isSet || set.isPending}
        onClick={() => set.mutate()}
      >
        {isSet ? t('It is set') : t('Set it for them')}
      </Button>
      <ErrorText error={set.error} />
    </li>
  )
}

export function WhoNeedsWhat({ onClose, ...props }: Props & { onClose(): void }): ReactNode {
  const { data, error } = useSharedNeeds(props.groupId)
  const zone = props.markbook.timeZone
  return (
    <Dialog title={t('Who needs what')} wide onClose={onClose}>
      <ErrorText error={error} />
      {!data && !error && <Loading />}
      {data && (
        <p className={note}>
          {data.needs.length > 0
            ? t('Each pupil is under their weakest skill. The work is ten questions, due {sayDay}.', {
                sayDay: sayDay(comingFriday(zone), zone),
              })
            : t('Nobody has a weak skill in the answers so far.')}
        </p>
      )}
      <ul className={css({ display: 'grid', gap: '2' })}>
        {data?.needs.map((need) => (
          <Need key={`${need.subject} ${need.skill} ${need.playerIds[0]}`} {...props} need={need} />
        ))}
      </ul>
    </Dialog>
  )
}
