'use client'
import { useMutation } from '@tanstack/react-query'
import { useRouter } from 'next/navigation'
import { useState, type ComponentProps, type ReactNode } from 'react'
import { OpenClassRoom } from '@/components/classes/OpenClassRoom'
import { useClasses } from '@/components/classes/queries'
import { api } from '@/components/data/api'
import { Button } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { Toast } from '@/components/ui/Toast'
import { RefusalError } from '@/lib/arcade/protocol/refusal'
import type { ClassSummary } from '@/lib/classes/views'
import { t } from '@/lib/language/words'

interface Wanted {
  game: string
  config: Record<string, unknown>
}

async function openRoom({ game, config }: Wanted): Promise<string> {
  const { RoomConnection } = await import('@/lib/arcade/client/room-connection')
  const { code } = await api.createRoom({ kind: 'class', game })
  await api.enter(code, { players: [] })
  const room = await RoomConnection.open({ url: '', cookie: '', code })
  const answer = await room.send({ type: 'SET_CONFIG', data: config })
  room.close()
  if (!answer.ok) throw new RefusalError(answer)
  return code
}

type PlayWithClassProps = Wanted & ComponentProps<typeof Button> & { prepare?(): Promise<void> }

function PlayInNewRoom({ game, config, prepare, disabled, ...button }: PlayWithClassProps): ReactNode {
  const router = useRouter()
  const open = useMutation({
    async mutationFn() {
      await prepare?.()
      return openRoom({ game, config })
    },
    onSuccess: (code) => router.push(`/room/${code}`),
  })
  return (
    <>
      <Button
        look="solid"
        icon="play"
        {...button}
        disabled={disabled || open.isPending || open.isSuccess}
        onClick={() => open.mutate()}
      />
      {open.error && <Toast reason={open.error} onDone={open.reset} />}
    </>
  )
}

/** Sets a game up in the teacher's own class's room and calls the class in. With no class, it makes a room for anybody. */
export function PlayWithClass({
  game,
  config,
  sayFor = (name) => t('Play with {name}', { name }),
  ...rest
}: PlayWithClassProps & { sayFor?(className: string): string }): ReactNode {
  const { data: all, isPending } = useClasses()
  const [isChoosing, setChoosing] = useState(false)
  const classes = all?.filter(({ isArchived, size }) => !isArchived && size > 0) ?? []
  const { prepare, ...button } = rest
  const playWith = ({ id, name }: ClassSummary, dressing: typeof button): ReactNode => (
    <OpenClassRoom
      key={id}
      look="solid"
      icon="play"
      {...dressing}
      classId={id}
      choice={{ game, config }}
      prepare={prepare}
    >
      {sayFor(name)}
    </OpenClassRoom>
  )
  const [only, another] = classes
  if (!only)
    return (
      <PlayInNewRoom {...{ game, config }} {...rest} disabled={isPending || rest.disabled}>
        {sayFor(t('a class'))}
      </PlayInNewRoom>
    )
  if (!another) return playWith(only, button)
  return (
    <>
      <Button look="solid" icon="play" {...button} onClick={() => setChoosing(true)}>
        {sayFor(t('a class'))}
      </Button>
      {isChoosing && (
        <Dialog title={t('Which class?')} onClose={() => setChoosing(false)}>
          {classes.map((each) => playWith(each, { size: 'large' }))}
          <PlayInNewRoom {...{ game, config, prepare }} look="soft">
            {t('Open a room for anybody')}
          </PlayInNewRoom>
        </Dialog>
      )}
    </>
  )
}
