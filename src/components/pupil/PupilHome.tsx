'use client'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { accountApi } from '@/components/account/mutations'
import { useMe } from '@/components/data/queries'
import { JoinBox } from '@/components/home/JoinBox'
import { DressUp } from '@/components/rewards/DressUp'
import { GoalBar } from '@/components/rewards/GoalBar'
import { useGoals } from '@/components/rewards/queries'
import { Avatar } from '@/components/ui/Avatar'
import { Button, LinkButton } from '@/components/ui/Button'
import { cluster, stack } from '@/components/ui/layout'
import { Loading, Notice } from '@/components/ui/Notice'
import { onDemand } from '@/components/ui/on-demand'
import { ErrorText } from '@/components/ui/TextField'
import { Trouble } from '@/components/ui/Trouble'
import { rich } from '@/components/ui/rich'
import type { DeviceUser } from '@/lib/classes/views'
import { useNeeds } from '@/components/players/use-needs'
import { OwnWorkList } from '@/components/work/OwnWorkList'
import { useOwnWork } from '@/components/work/queries'
import { t } from '@/lib/language/words'
import { isWaiting } from '@/lib/work/assignment'
import { useDeviceUser, useHandOver } from './device-user'
import { HandBack } from './HandBack'
import { JoinClassRoom } from './JoinClassRoom'
import { NamePicker } from './NamePicker'

const MyClubs = onDemand(async () => (await import('@/components/clubs/MyClubs')).MyClubs)

const greeting = css({
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: '3',
  pt: '3',
  px: '2',
  overflowWrap: 'anywhere',
})
const doors = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fit, minmax(220px, 1fr))',
  gap: '3',
  '& > *': { md: { minH: '24', fontSize: '2xl' } },
})

function Desk({ pupil }: { pupil: NonNullable<DeviceUser['pupil']> }): ReactNode {
  const leave = useHandOver(() => accountApi.signOut(), `/class/${pupil.classCode}`)
  const work = useOwnWork().data ?? []
  const hasWork = work.some(isWaiting)
  const goals = useGoals()
  const isInClub = useMe().data?.isInClub
  useNeeds([pupil.id])
  return (
    <>
      <section data-tint={pupil.color} className={cx(panel(), stack)}>
        <div className={greeting}>
          <Avatar looks={pupil} size={80} />
          <div className={css({ flex: '1 1 9rem', ms: '3' })}>
            <h1 className={css({ textStyle: 'title' })}>
              {rich('Hello, {name}!', { name: <bdi>{pupil.name}</bdi> })}
            </h1>
            <bdi className={css({ color: 'muted' })}>{pupil.className}</bdi>
          </div>
          <DressUp playerId={pupil.id} />
        </div>
        <OwnWorkList work={work} />
        <div className={doors}>
          {pupil.roomCode && (
            <JoinClassRoom code={pupil.roomCode} playerId={pupil.id} size="large" picture="school">
              {t('Join the class room')}
            </JoinClassRoom>
          )}
          <LinkButton
            href="/practice"
            prefetch={false}
            look={pupil.roomCode || hasWork ? 'soft' : 'solid'}
            size="large"
            picture="abacus"
          >
            {t('Practise')}
          </LinkButton>
          <LinkButton href="/arcade" prefetch={false} size="large" picture="game-die">
            {t('Play')}
          </LinkButton>
          <LinkButton href="/games" prefetch={false} size="large" picture="trophy">
            {t('My records')}
          </LinkButton>
        </div>
        {goals.map((goal) => (
          <GoalBar key={goal.classId} goal={goal} isNamed={goals.length > 1} />
        ))}
      </section>
      {isInClub && <MyClubs />}
      <section className={panel()}>
        <JoinBox />
      </section>
      <NamePicker code={pupil.classCode} current={pupil} />
      <ErrorText error={leave.error} />
      <div className={cluster}>
        <Button picture="door" disabled={leave.isPending} onClick={() => leave.mutate()}>
          {t('I have finished')}
        </Button>
        <HandBack />
      </div>
    </>
  )
}

export function PupilHome(): ReactNode {
  const { data, error } = useDeviceUser()
  if (!data) return error ? <Trouble error={error} /> : <Loading />
  if (data.pupil) return <Desk pupil={data.pupil} />
  return (
    <Notice
      picture="identification-card"
      title={t('Who are you?')}
      text={t('Scan your card, or type your class code.')}
    >
      <JoinBox />
      <HandBack />
    </Notice>
  )
}
