'use client'
import { useMutation, useQueryClient, type UseMutationResult } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { tellOtherTabs } from '@/components/account/this-browser'
import { Notice } from '@/components/ui/Notice'
import { t } from '@/lib/language/words'
import { ownerApi } from './queries'

const ASK_EVERY_MS = 1000

export type Restore = UseMutationResult<void, Error, string>

/** Null while it is under way. A server that has not yet stopped answers too, so only the log tells. */
async function outcomeOf({ id, token }: { id: string; token: string }): Promise<{ failure?: string } | null> {
  await ownerApi.claim(token)
  const act = (await ownerApi.acts()).acts.find((each) => each.id === id)
  if (!act) return null
  return (await ownerApi.overview()).restoreId === id ? {} : { failure: act.what }
}

async function restore(name: string): Promise<void> {
  const begun = await ownerApi.restore(name)
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, ASK_EVERY_MS))
    const outcome = await outcomeOf(begun).catch(() => null)
    if (outcome?.failure) throw new Error(outcome.failure)
    if (outcome) return
  }
}

export function useRestore(): Restore {
  const client = useQueryClient()
  return useMutation({
    mutationFn: restore,
    onSuccess: tellOtherTabs,
    onSettled: () => client.resetQueries(),
  })
}

export function Restoring(): ReactNode {
  return (
    <div role="status">
      <Notice
        picture="hourglass-not-done"
        title={t('Restoring the backup')}
        text={t(
          'Keep this page open. A family’s arcade takes seconds, and a school’s can take some minutes.',
        )}
      />
    </div>
  )
}
