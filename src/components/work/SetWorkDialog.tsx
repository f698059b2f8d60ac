'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { PupilTicks } from '@/components/classes/PupilTicks'
import { useChange } from '@/components/classes/queries'
import { useGames } from '@/components/data/queries'
import { useTopics } from '@/components/questions/use-topics'
import { Button } from '@/components/ui/Button'
import { Choices } from '@/components/ui/Choices'
import { Dialog } from '@/components/ui/Dialog'
import { stack } from '@/components/ui/layout'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { daysLater, ownTimeZone } from '@/lib/classes/time-zone'
import type { Face, PupilGroup } from '@/lib/classes/views'
import { t, worded } from '@/lib/language/words'
import type { SetWork, WorkList } from '@/lib/work/views'
import { MY_CHILDREN } from '@/lib/classes/groups'
import { comingFriday, homeTimeOn, sayDay } from './dates'
import { newDraft, PLAIN, titleOfSource, toSent, type Draft } from './draft'
import { MomentField } from './MomentField'
import { useWorkForm, workApi } from './queries'
import { RuleFields } from './RuleFields'
import { GameSettings, sourceIn, WhatFields, type FieldsProps } from './WhatFields'

/** A class or a family, as the form needs it. */
export interface Setting {
  id: string
  name: string
  members: Face[]
  groups?: PupilGroup[]
}

const [EVERYBODY, SOME] = ['', '*']

const opener = css({
  display: 'list-item',
  py: '2.5',
  borderTop: '2px dashed {colors.line}',
  fontWeight: 'extrabold',
  cursor: 'pointer',
})
const foot = css({ position: 'sticky', bottom: '0', zIndex: 2, py: '2', mb: '-3', bg: 'card' })

function WhoFields({
  draft,
  change,
  group: { members, groups = [] },
}: FieldsProps & { group: Setting }): ReactNode {
  const pick = (who: string): void =>
    change({ groupId: who === EVERYBODY || who === SOME ? null : who, playerIds: who === SOME ? [] : null })
  return (
    <>
      <Choices
        legend={t('For')}
        choices={[
          { value: EVERYBODY, label: t('Everybody') },
          ...groups.map(({ id, name }) => ({ value: id, label: name })),
          { value: SOME, label: t('Only some') },
        ]}
        value={draft.groupId ?? (draft.playerIds ? SOME : EVERYBODY)}
        onChange={pick}
      />
      {draft.playerIds && (
        <PupilTicks
          legend={t('Who?')}
          members={members}
          chosen={draft.playerIds}
          onChange={(playerIds) => change({ playerIds })}
        />
      )}
    </>
  )
}

function DueFields({
  draft,
  change,
  zone,
  now,
  isPrivate,
}: FieldsProps & { zone: string; now: number; isPrivate: boolean }): ReactNode {
  const days = [
    homeTimeOn(daysLater(now, 1, zone), zone),
    comingFriday(zone, now),
    homeTimeOn(daysLater(now, 14, zone), zone),
  ]
  const zoneNote = zone === ownTimeZone() ? '' : `${t('Times are those of {zone}.', { zone })} `
  const reach = isPrivate
    ? t('This arcade is on a private network, so it cannot be reached from a pupil’s home.')
    : ''
  return (
    <div className={stack}>
      <Choices
        legend={t('Due')}
        hint={zoneNote + reach}
        choices={[...new Set(days)].map((value) => ({
          value,
          label: sayDay(value, zone).replace(/^./, (letter) => letter.toUpperCase()),
        }))}
        value={draft.dueAt}
        onChange={(dueAt) => change({ dueAt })}
      />
      <MomentField
        label={t('Due date and time')}
        at={draft.dueAt}
        zone={zone}
        onChange={(dueAt) => change({ dueAt })}
      />
    </div>
  )
}

function draftOf(
  { id, source, pupilCount, doneCount, stuck, trouble, ...terms }: SetWork,
  members: Face[],
): Draft {
  const playerIds =
    terms.playerIds?.filter((playerId) => members.some((face) => face.id === playerId)) ?? null
  return { ...terms, playerIds, config: { ...terms.config, ...(source && { source }) } }
}

interface SetWorkDialogProps {
  group: Setting
  list: WorkList
  /** To change it. */
  work?: SetWork
  onClose(): void
}

export function SetWorkDialog({ group, list, work, onClose }: SetWorkDialogProps): ReactNode {
  const zone = list.timeZone ?? ownTimeZone()
  const [now] = useState(Date.now)
  const [draft, setDraft] = useState(() => (work ? draftOf(work, group.members) : newDraft(zone)))
  const fields = {
    draft,
    change: (changes: Partial<Draft>) => setDraft((before) => ({ ...before, ...changes })),
  }
  const form = useWorkForm(draft.game)
  const game = useGames().data?.find(({ name }) => name === draft.game)
  const source = form && 'source' in form.defaults ? sourceIn(draft) : null
  const subject = titleOfSource(source, useTopics())
  const isPlain = draft.game === PLAIN.game
  const usualTitle = [isPlain ? '' : game?.displayName, subject]
    .filter(Boolean)
    .join(': ')
    .slice(0, LIMITS.titleLength)
  const save = useChange(() => {
    const config = Object.fromEntries(
      Object.entries(draft.config).filter(([name]) => form && name in form.defaults),
    )
    const sent = toSent({ ...draft, config, title: draft.title || usualTitle }, zone)
    return work ? workApi.change(work.id, sent) : workApi.set(group.id, sent)
  })
  return (
    <Dialog
      title={
        work ? t('Change {title}', { title: work.title }) : t('Set work for {name}', { name: group.name })
      }
      onClose={onClose}
    >
      <WhatFields {...fields} />
      {group.members.length > 1 && <WhoFields {...fields} group={group} />}
      <DueFields {...fields} {...{ zone, now }} isPrivate={list.isPrivate && group.id !== MY_CHILDREN} />
      <details>
        <summary className={opener}>{t('Title, goal, tries and settings')}</summary>
        <div className={stack}>
          <TextField
            label={t('Title')}
            value={draft.title}
            placeholder={worded(usualTitle)}
            maxLength={LIMITS.titleLength}
            onChange={({ target }) => fields.change({ title: target.value })}
          />
          <RuleFields {...fields} {...{ zone, now }} />
          <GameSettings {...fields} />
        </div>
      </details>
      <div className={cx(stack, foot)}>
        <ErrorText error={save.error} />
        <Button
          look="solid"
          size="large"
          icon="check"
          disabled={!form || (isPlain && !source && !work) || save.isPending}
          onClick={() => save.mutate(undefined, { onSuccess: onClose })}
        >
          {work ? t('Save the changes') : t('Set it // give it to the class as work')}
        </Button>
      </div>
    </Dialog>
  )
}
