'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { ErrorText } from '@/components/ui/TextField'
import type { GroupControl } from '@/lib/classes/requests'
import { phrase } from '@/lib/language/phrase'
import { worded } from '@/lib/language/words'
import type { LiveStatus } from '@/lib/practice/adult-view'
import { useChange } from './queries'

type Labels = Record<GroupControl['type'], string>

const FOR_ALL: Labels = {
  PAUSE: phrase('Pause everybody'),
  RESUME: phrase('Resume everybody'),
  GRANT_BREAK: phrase('Break for all'),
  END_BREAK: phrase('End all breaks'),
}
const FOR_ONE: Labels = {
  PAUSE: phrase('Pause'),
  RESUME: phrase('Resume'),
  GRANT_BREAK: phrase('Give a break'),
  END_BREAK: phrase('End the break'),
}

const row = css({
  display: 'flex',
  flexWrap: 'wrap',
  gap: '2',
  smDown: { w: 'full' },
  '& > button': { smDown: { flex: '1 1 40%', gap: '1', px: '1', fontSize: 'sm' } },
})

interface ControlsProps {
  statuses: LiveStatus[]
  /** A group's break is only for those who are there. */
  isGroup?: boolean
  send(control: GroupControl): Promise<unknown>
  /** More buttons. */
  children?: ReactNode
}

/** Pauses and breaks, for one or for many. A button is there while it would change something. */
export function Controls({ statuses, isGroup = false, send, children }: ControlsProps): ReactNode {
  const control = useChange(send)
  const labels = statuses.length > 1 ? FOR_ALL : FOR_ONE
  const buttons = [
    { type: 'PAUSE', icon: 'pause', applies: ({ pausedBy }: LiveStatus) => pausedBy !== 'adult' },
    { type: 'RESUME', icon: 'play', look: 'solid', applies: ({ pausedBy }: LiveStatus) => pausedBy },
    {
      type: 'GRANT_BREAK',
      picture: 'game-die',
      applies: (status: LiveStatus) => !status.break && !(isGroup && status.away),
    },
    { type: 'END_BREAK', picture: 'abacus', applies: (status: LiveStatus) => status.break },
  ] as const
  return (
    <div className={row}>
      {buttons.map(
        ({ type, applies, ...dressing }) =>
          statuses.some(applies) && (
            <Button
              key={type}
              {...dressing}
              disabled={control.isPending}
              onClick={() => control.mutate({ type })}
            >
              {worded(labels[type])}
            </Button>
          ),
      )}
      {children}
      <ErrorText error={control.error} />
    </div>
  )
}
