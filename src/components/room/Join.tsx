'use client'
import { useMutation, useQuery } from '@tanstack/react-query'
import { useRouter } from 'next/navigation'
import { useEffect, useState, type FormEvent, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { api } from '@/components/data/api'
import { useAddPlayer, usePlayers } from '@/components/data/queries'
import { JoinBox } from '@/components/home/JoinBox'
import { freshLooks, LooksFields } from '@/components/players/LooksFields'
import { PlayerDialog } from '@/components/players/PlayerDialog'
import { playerList, PlayerRow } from '@/components/players/PlayerRow'
import { PlayerPicker, useActivePlayers } from '@/components/players/PlayerPicker'
import { Page } from '@/components/site/Page'
import { Button } from '@/components/ui/Button'
import { heading, note, stack } from '@/components/ui/layout'
import { Loading, Notice } from '@/components/ui/Notice'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import type { RoomDoor } from '@/lib/arcade/room/view'
import { t } from '@/lib/language/words'
import type { Player } from '@/lib/players/looks'

const RECHECK_LOCK_MS = 3000

const card = cx(panel(), stack, css({ w: 'full', maxW: '480px', mx: 'auto' }))
const title = css({ textStyle: 'title', textAlign: 'center' })

/** The room page takes over from here, and also shows a wait for the host's approval. */
function useGoIn(code: string): () => void {
  const router = useRouter()
  const [next] = useState(() => new URLSearchParams(globalThis.location?.search).get('then'))
  return () => router.replace(`/room/${code}${next === 'screen' ? '/screen' : ''}`)
}

function JoinForm({ door, hasNoPlayers }: { door: RoomDoor; hasNoPlayers: boolean }): ReactNode {
  const goIn = useGoIn(door.code)
  const addPlayer = useAddPlayer()
  const active = useActivePlayers()
  const [startedNew] = useState(hasNoPlayers)
  const [looks, setLooks] = useState(() => freshLooks([]))
  const [password, setPassword] = useState('')

  const playerIds = async (): Promise<string[]> => {
    if (!startedNew) return active.map(({ id }) => id)
    const wanted = { avatar: looks.avatar, name: door.generatedNames ? t('Player') : looks.name }
    // After a wrong password the player exists already.
    const player = addPlayer.data
      ? await api.updatePlayer(addPlayer.data.id, wanted)
      : await addPlayer.mutateAsync(wanted)
    return [player.id]
  }
  const join = useMutation({
    async mutationFn(watch: boolean) {
      const players = watch && startedNew && !looks.name.trim() ? [] : await playerIds()
      await api
        .enter(door.code, { players, watch, password: password.trim() || undefined })
        .catch((error: unknown) => {
          if (!isRefusal(error) || error.code !== 'approval-needed') throw error
        })
    },
    onSuccess: goIn,
  })
  const submit = (event: FormEvent): void => {
    event.preventDefault()
    join.mutate(false)
  }

  const isBusy = join.isPending || join.isSuccess
  return (
    <div className={card}>
      <h1 className={title}>{t('Join {code}', { code: door.code })}</h1>
      {!startedNew && (
        <>
          <h2 className={heading}>{t('Who is playing?')}</h2>
          <PlayerPicker />
        </>
      )}
      <form className={stack} onSubmit={submit}>
        {startedNew && (
          <LooksFields looks={looks} onChange={setLooks} asksName={!door.generatedNames} asksColor={false} />
        )}
        {door.generatedNames && <p className={note}>{t('This room gives everybody a fun name.')}</p>}
        {door.hasPassword && (
          <TextField
            label={t('Room password')}
            maxLength={LIMITS.roomPasswordLength}
            autoCapitalize="off"
            value={password}
            onChange={(event) => setPassword(event.target.value)}
          />
        )}
        <ErrorText error={join.error} />
        <div className={css({ display: 'flex', alignItems: 'center', gap: '2' })}>
          <Button picture="eyes" disabled={isBusy} onClick={() => join.mutate(true)}>
            {t('Just watch')}
          </Button>
          <Button
            type="submit"
            look="solid"
            size="large"
            disabled={isBusy || (!startedNew && active.length === 0)}
            className={css({ flex: '1' })}
          >
            {t('Join')}
          </Button>
        </div>
      </form>
    </div>
  )
}

/** One account on two devices. Each says who plays on it, and that child's seat and secrets move there. */
function SecondDevice({ code, roster }: { code: string; roster: Player[] }): ReactNode {
  const [isAdding, setAdding] = useState(false)
  const join = useMutation({
    mutationFn: (players: string[]) => api.enter(code, { players, watch: players.length === 0 }),
    onSuccess: useGoIn(code),
  })
  return (
    <div className={card}>
      <h1 className={title}>{t('Who plays on this device?')}</h1>
      <ul className={playerList}>
        {roster.map((player) => (
          <PlayerRow key={player.id} looks={player}>
            <Button
              look="solid"
              aria-label={t('{name} plays here', { name: player.name })}
              onClick={() => join.mutate([player.id])}
            >
              {t('Me')}
            </Button>
          </PlayerRow>
        ))}
      </ul>
      <ErrorText error={join.error} />
      <Button icon="plus" onClick={() => setAdding(true)}>
        {t('Somebody new')}
      </Button>
      <Button picture="eyes" onClick={() => join.mutate([])}>
        {t('Just watch')}
      </Button>
      {isAdding && <PlayerDialog onSaved={({ id }) => join.mutate([id])} onClose={() => setAdding(false)} />}
    </div>
  )
}

function Doorstep({ code }: { code: string }): ReactNode {
  const goIn = useGoIn(code)
  const players = usePlayers()
  const { data: door, error } = useQuery({
    queryKey: ['door', code],
    queryFn: () => api.door(code),
    gcTime: 0,
    refetchInterval: ({ state }) => Boolean(state.data?.locked) && RECHECK_LOCK_MS,
  })
  useEffect(() => {
    if (door?.isMember && !door.isNewDevice) goIn()
  })

  const problem = door && players.data ? null : (error ?? players.error)
  if (problem) {
    return (
      <div className={card}>
        <h1 className={title}>{t('Join a room')}</h1>
        <ErrorText error={problem} />
        <JoinBox />
      </div>
    )
  }
  if (door?.isNewDevice && players.data) return <SecondDevice code={door.code} roster={players.data} />
  if (!door || !players.data || door.isMember) return <Loading what={t('Finding the room')} />
  if (door.locked)
    return (
      <Notice
        picture="locked"
        title={t('{code} is locked', { code: door.code })}
        text={t('Ask the host to open it. This page will notice when they do.')}
      />
    )
  return <JoinForm door={door} hasNoPlayers={players.data.length === 0} />
}

export function Join({ code }: { code: string }): ReactNode {
  return (
    <Page>
      <Doorstep code={code} />
    </Page>
  )
}
