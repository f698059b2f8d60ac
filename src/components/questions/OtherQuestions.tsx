'use client'
import { useState, type ReactNode } from 'react'
import { useSession, useTable } from '@/components/session/table'
import { Button } from '@/components/ui/Button'
import { onDemand } from '@/components/ui/on-demand'
import { t } from '@/lib/language/words'

const SourcePicker = onDemand(async () => (await import('./SourcePicker')).SourcePicker)

/** For a game with questions of its own, which `builtIn` names: a button that opens the picker of its `source`. */
export function OtherQuestions({ builtIn }: { builtIn: string }): ReactNode {
  const hasSource = Boolean(Object(useSession('config').config).source)
  const { maySteer } = useTable()
  const [isOpen, setOpen] = useState(false)
  if (hasSource || isOpen) return <SourcePicker builtIn={builtIn} />
  return (
    maySteer && (
      <Button look="ghost" size="small" picture="open-book" onClick={() => setOpen(true)}>
        {t('Play it with a topic or a deck')}
      </Button>
    )
  )
}
