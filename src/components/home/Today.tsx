'use client'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { chip, panel } from '@styled/recipes'
import { OpenClassRoom } from '@/components/classes/OpenClassRoom'
import { useBoard, useClass, useClasses } from '@/components/classes/queries'
import { standingOf, STANDINGS } from '@/components/classes/standing'
import { MyClubs } from '@/components/clubs/MyClubs'
import { useGames } from '@/components/data/queries'
import { useTopics } from '@/components/questions/use-topics'
import { GoalBar } from '@/components/rewards/GoalBar'
import { useGoals } from '@/components/rewards/queries'
import { Avatar } from '@/components/ui/Avatar'
import { LinkButton } from '@/components/ui/Button'
import { cluster, heading, note, snugOnPhones, stack } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { Picture } from '@/components/ui/Picture'
import { titleOfSource } from '@/components/work/draft'
import { useWorkList } from '@/components/work/queries'
import type { Setting } from '@/components/work/SetWorkDialog'
import { sourceIn } from '@/components/work/WhatFields'
import { WorkCard } from '@/components/work/WorkCard'
import { SetWorkButton } from '@/components/work/WorkTab'
import type { GameChoice } from '@/lib/classes/requests'
import type { ClassSummary, Face } from '@/lib/classes/views'
import { t, worded } from '@/lib/language/words'
import { RecoveryNotice } from '@/components/account/RecoveryNotice'

const MOST_SHOWN = 4
const MOST_NAMED = 8
const STILL_NEWS_MS = 3 * 24 * 3_600_000
const GLANCE_MS = 10_000

const classes = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fit, minmax(min(100%, 28rem), 1fr))',
  gap: '4',
})

function Stuck({ label, pupils }: { label: string; pupils: Face[] }): ReactNode {
  return (
    pupils.length > 0 && (
      <p className={cx(cluster, css({ gap: '1' }))}>
        <Picture name="raised-hand" /> <b>{label}</b>
        {pupils.slice(0, MOST_NAMED).map((pupil) => (
          <span key={pupil.id} data-tint="red" className={chip()}>
            <Avatar looks={pupil} size={22} /> <bdi>{pupil.name}</bdi>
          </span>
        ))}
        {pupils.length > MOST_NAMED && (
          <span className={note}>{t('and {count} more', { count: pupils.length - MOST_NAMED })}</span>
        )}
      </p>
    )
  )
}

function Due({ group }: { group: Setting }): ReactNode {
  const { data: list, dataUpdatedAt: now } = useWorkList(group.id)
  if (!list) return null
  const current = list.assignments.filter(
    ({ opensAt, dueAt, doneCount, pupilCount }) =>
      opensAt <= now && (dueAt > now || (dueAt > now - STILL_NEWS_MS && doneCount < pupilCount)),
  )
  const stuck = new Map(current.flatMap((work) => work.stuck.map((pupil) => [pupil.id, pupil])))
  return (
    <>
      <Stuck label={t('Finding their work hard:')} pupils={[...stuck.values()]} />
      {current.length === 0 ? (
        <p className={note}>{t('No work is due.')}</p>
      ) : (
        <ul aria-label={t('Due')} className={cx(stack, css({ gap: '2' }))}>
          {current.slice(0, MOST_SHOWN).map((work) => (
            <WorkCard key={work.id} {...{ group, list, work, now }} />
          ))}
        </ul>
      )}
      {current.length > MOST_SHOWN && (
        <LinkButton href={`/classes/${group.id}?show=work`} prefetch={false} look="ghost">
          {t('See all {count}', { count: current.length })}
        </LinkButton>
      )}
    </>
  )
}

function PlayAgain({ classId, choice }: { classId: string; choice: GameChoice }): ReactNode {
  const game = useGames().data?.find(({ name }) => name === choice.game)
  const subject = titleOfSource(sourceIn(choice), useTopics()) || choice.config.deckTitle
  return (
    game && (
      <OpenClassRoom classId={classId} choice={choice} icon="again">
        <bdi className={css({ truncate: true, maxW: '60vw' })}>
          {subject
            ? t('Again: {subject} in {game}', { subject: String(subject), game: worded(game.displayName) })
            : t('Again: {game}', { game: worded(game.displayName) })}
        </bdi>
      </OpenClassRoom>
    )
  )
}

function ClassToday({
  summary: { id, name, code, size, role, roomCode, lastGame },
}: {
  summary: ClassSummary
}): ReactNode {
  const taught = useClass(id).data
  const board = useBoard(id, GLANCE_MS).data ?? []
  const goal = useGoals().find(({ classId }) => classId === id)
  const group = taught &&
    role !== 'helper' &&
    size > 0 && { id, name, members: taught.pupils, groups: taught.groups }
  return (
    <section aria-label={name} className={cx(panel(), stack)}>
      <div className={cx(cluster, snugOnPhones)}>
        <h2 className={cx(heading, css({ me: 'auto', overflowWrap: 'anywhere' }))}>
          <Link
            href={`/classes/${id}`}
            prefetch={false}
            className={css({ display: 'flex', alignItems: 'center', gap: '2', minH: '11' })}
          >
            <Picture name="school" size={40} /> <bdi>{name}</bdi>
            <span className={note}>
              {t('{count, plural, one {# pupil} other {# pupils}}', { count: size })} · {code}
            </span>
          </Link>
        </h2>
        <LinkButton href={`/classes/${id}`} prefetch={false} size="small" picture="eyes">
          {t('Live')}
        </LinkButton>
        {group && (
          <LinkButton href={`/classes/${id}?show=markbook`} prefetch={false} size="small" picture="ledger">
            {t('Markbook')}
          </LinkButton>
        )}
      </div>
      <div className={cx(cluster, snugOnPhones)}>
        {group && <SetWorkButton group={group} />}
        {lastGame && <PlayAgain classId={id} choice={lastGame} />}
        <OpenClassRoom classId={id} picture="school">
          {roomCode ? t('Go to the class room') : t('Open a class room')}
        </OpenClassRoom>
      </div>
      <Stuck
        label={t('Stuck now:')}
        pupils={board.filter(({ status, elsewhere }) => standingOf(status, elsewhere) === STANDINGS.stuck)}
      />
      {group && <Due group={group} />}
      {goal && <GoalBar goal={goal} />}
    </section>
  )
}

/** The top of a teacher's home page. */
export function Today(): ReactNode {
  const all = useClasses().data
  return (
    <>
      <h1 className={css({ textStyle: 'title' })}>{t('Today')}</h1>
      <RecoveryNotice />
      {all ? (
        <div className={classes}>
          {all.map((summary) => !summary.isArchived && <ClassToday key={summary.id} summary={summary} />)}
        </div>
      ) : (
        <Loading />
      )}
      <MyClubs />
    </>
  )
}
