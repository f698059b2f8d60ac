'use client'
import type { ReactNode } from 'react'
import { Loading } from '@/components/ui/Notice'
import { Trouble } from '@/components/ui/Trouble'
import { t } from '@/lib/language/words'
import { PracticeForm } from './PracticeForm'
import { groupApi, useGroupSettings } from './queries'

export function GroupSettings({ groupId }: { groupId: string }): ReactNode {
  const { data: all, error } = useGroupSettings(groupId)
  if (!all) return error ? <Trouble error={error} /> : <Loading />
  return (
    <>
      <p>
        {t(
          'A change here is saved at once, for everybody. To change one alone, press their name on the live board.',
        )}
      </p>
      <PracticeForm all={all} save={(change) => groupApi.changeSettings(groupId, change)} />
    </>
  )
}
