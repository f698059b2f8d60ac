'use client'
import { useMutation } from '@tanstack/react-query'
import { useRouter } from 'next/navigation'
import { useEffect, type ReactNode } from 'react'
import { button } from '@styled/recipes'
import { ConfirmButton } from '@/components/classes/ConfirmButton'
import { Button, LinkButton } from '@/components/ui/Button'
import { cluster } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import { ErrorText } from '@/components/ui/TextField'
import { rich } from '@/components/ui/rich'
import type { TournamentView } from '@/lib/clubs/views'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { DialogButton } from '../DialogButton'
import { Empty, rows } from '../pieces'
import { useClub, useSend } from '../queries'
import type { Entry } from './parts'

/** For children who are at their devices, and have not found the button. */
function EnterEverybody({
  tournament: { id, clubId, standings },
}: {
  tournament: TournamentView
}): ReactNode {
  const join = useSend(`tournaments/${id}/join`)
  const missing =
    useClub(clubId).data?.members.filter(
      (member) => member.isHere && !standings.some(({ playerId }) => playerId === member.id),
    ) ?? []
  const enter = useMutation({
    mutationFn: () => Promise.all(missing.map((member) => join.mutateAsync({ playerId: member.id }))),
  })
  return (
    <>
      {missing.length > 0 && (
        <Button icon="people" onClick={() => enter.mutate()}>
          {standings.length > 0
            ? t('Enter the {count} more who {count, plural, one {is} other {are}} here', {
                count: missing.length,
              })
            : t('Enter the {count} who {count, plural, one {is} other {are}} here', {
                count: missing.length,
              })}
        </Button>
      )}
      <ErrorText error={enter.error} />
    </>
  )
}

/** A leader's buttons. */
export function Running({ tournament }: { tournament: TournamentView }): ReactNode {
  const router = useRouter()
  const { id, clubId, status, format, rounds, standings } = tournament
  const path = `tournaments/${id}`
  const [start, finish, remove] = [
    useSend(`${path}/start`),
    useSend(`${path}/finish`),
    useSend(path, 'DELETE'),
  ]
  // Why it could not start stops being true when somebody comes in.
  const { reset } = start
  useEffect(() => reset(), [reset, standings.length])
  const fewer =
    start.error && format === 'swiss' && standings.length > 1 && (rounds ?? 0) >= standings.length
      ? standings.length - 1
      : 0
  return (
    <>
      <div className={cluster}>
        {status === 'waiting' && (
          <Button look="solid" size="large" icon="play" onClick={() => start.mutate({})}>
            {t('Start')}
          </Button>
        )}
        {status !== 'finished' && <EnterEverybody tournament={tournament} />}
        {status === 'finished' && (
          <LinkButton look="solid" picture="scroll" href={`/${path}/certificates`} prefetch={false}>
            {t('Certificates')}
          </LinkButton>
        )}
        <LinkButton picture="television" href={`/clubs/${clubId}/tv`} target="_blank" prefetch={false}>
          {t('Club TV')}
        </LinkButton>
        {status !== 'waiting' && (
          <a download href={`/api/${path}/results.csv`} className={button()}>
            <Picture name="bar-chart" /> {t('Results as CSV')}
          </a>
        )}
        {status === 'playing' ? (
          <ConfirmButton
            action={t('End it now')}
            picture="chequered-flag"
            question={t('End the tournament now?')}
            onConfirm={() => finish.mutate({})}
          >
            {t('The standings are final as they are. Games that are being played do not count for them.')}
          </ConfirmButton>
        ) : (
          <ConfirmButton
            action={t('Delete')}
            picture="wastebasket"
            question={t('Delete this tournament?')}
            onConfirm={() => remove.mutate({}, { onSuccess: () => router.push(`/clubs/${clubId}`) })}
          >
            {t('Its standings are gone for good. Its games still count for ratings.')}
          </ConfirmButton>
        )}
      </div>
      <ErrorText error={start.error ?? finish.error ?? remove.error} />
      {fewer > 0 && (
        <Button onClick={() => start.mutate({ rounds: fewer })}>
          {t('Start with {count, plural, one {# round} other {# rounds}}', { count: fewer })}
        </Button>
      )}
    </>
  )
}

const STATES = {
  active: { said: phrase('{name} is playing.'), action: phrase('Bring back') },
  resting: { said: phrase('{name} is sitting out.'), action: phrase('Sit out for now') },
  withdrawn: { said: phrase('{name} has withdrawn.'), action: phrase('Withdraw') },
}

export function EntryMenu({ tournamentId, entry }: { tournamentId: string; entry: Entry }): ReactNode {
  const change = useSend(`tournaments/${tournamentId}/join`, 'PATCH')
  const { playerId, player, isMissing } = entry
  return (
    <DialogButton
      look="ghost"
      size="icon"
      icon="more"
      label={t('Change {name}', { name: player.name })}
      heading={player.name}
    >
      {(close) => (
        <div className={rows}>
          <Empty>
            {isMissing
              ? rich('{name} did not turn up, and is paired again once their device is back.', {
                  name: <bdi>{player.name}</bdi>,
                })
              : rich(STATES[entry.status].said, { name: <bdi>{player.name}</bdi> })}
          </Empty>
          {Object.entries(STATES).map(
            ([status, { action }]) =>
              status !== entry.status && (
                <Button
                  key={status}
                  onClick={() => change.mutate({ playerId, status }, { onSuccess: close })}
                >
                  {worded(action)}
                </Button>
              ),
          )}
          <ErrorText error={change.error} />
        </div>
      )}
    </DialogButton>
  )
}
