'use client'
import { useState, type ReactNode } from 'react'
import { stack } from '@/components/ui/layout'
import { Toast } from '@/components/ui/Toast'
import { changed, type SettingsChange } from '@/lib/classes/groups'
import { BreakFields, halves, SessionFields, SkillFields, type FieldsProps } from './PracticeFields'
import { useChange } from './queries'

interface PracticeFormProps extends Pick<FieldsProps, 'all'> {
  save(change: SettingsChange): Promise<unknown>
}

/** Saves each change as it is made, and shows it meanwhile. */
export function PracticeForm({ all, save }: PracticeFormProps): ReactNode {
  const [unsaved, setUnsaved] = useState<SettingsChange[]>([])
  const [failure, setFailure] = useState<Error | null>(null)
  const saving = useChange(save)
  const fields: FieldsProps = {
    all: all.map((settings) => unsaved.reduce(changed, settings)),
    onChange(change) {
      setUnsaved((changes) => [...changes, change])
      void saving
        .mutateAsync(change)
        .catch(setFailure)
        .finally(() => setUnsaved((changes) => changes.filter((other) => other !== change)))
    },
  }
  return (
    <div aria-busy={unsaved.length > 0} className={stack}>
      <div className={halves}>
        <BreakFields {...fields} />
        <SessionFields {...fields} />
      </div>
      {fields.all.some(({ source }) => !source) && <SkillFields {...fields} />}
      {failure && <Toast reason={failure} onDone={() => setFailure(null)} />}
    </div>
  )
}
