'use client'
import { useRouter, useSearchParams } from 'next/navigation'
import type { ReactNode } from 'react'
import { usePlayers } from '@/components/data/queries'
import { Page } from '@/components/site/Page'
import { Loading } from '@/components/ui/Notice'
import { Trouble } from '@/components/ui/Trouble'
import { t } from '@/lib/language/words'
import { PupilPractice } from './PupilPractice'
import { WhoPractises } from './WhoPractises'

/** Who is practising is in the address, so that a reload, or a second tab for a sibling, keeps it. */
export function Practice(): ReactNode {
  const [players, router, chosenId] = [usePlayers(), useRouter(), useSearchParams().get('player')]
  if (!players.data) return <Page>{players.error ? <Trouble error={players.error} /> : <Loading />}</Page>
  const player = players.data.length === 1 ? players.data[0] : players.data.find(({ id }) => id === chosenId)
  if (player) return <PupilPractice key={player.id} player={player} hasOthers={players.data.length > 1} />
  return (
    <Page title={t('Who is practising?')}>
      <WhoPractises players={players.data} onChoose={({ id }) => router.push(`/practice?player=${id}`)} />
    </Page>
  )
}
