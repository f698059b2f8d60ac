'use client'
import { redirect } from 'next/navigation'
import type { ReactNode } from 'react'
import { useMyRooms } from '@/components/data/queries'
import { Page } from '@/components/site/Page'
import { LinkButton } from '@/components/ui/Button'
import { Loading, Notice } from '@/components/ui/Notice'
import { Trouble } from '@/components/ui/Trouble'
import { t } from '@/lib/language/words'

/** Leads to the room that this user was last in. */
export function CurrentRoom(): ReactNode {
  const { data: rooms, error } = useMyRooms()
  if (rooms?.[0]) redirect(`/room/${rooms[0].code}`)
  return (
    <Page>
      {error && <Trouble error={error} />}
      {!error && !rooms && <Loading what={t('Finding your room')} />}
      {rooms && (
        <Notice
          picture="door"
          title={t('You are not in a room')}
          text={t('Join one by its code, or make one.')}
        >
          <LinkButton href="/" look="solid">
            {t('Home')}
          </LinkButton>
        </Notice>
      )}
    </Page>
  )
}
