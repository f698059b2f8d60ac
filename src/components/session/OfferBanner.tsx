'use client'
import type { ReactNode } from 'react'
import { Banner } from '@/components/ui/Banner'
import { Button } from '@/components/ui/Button'
import { rich } from '@/components/ui/rich'
import { seatOf } from '@/lib/arcade/game/seat'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { useSession, useTable, useViewerId } from './table'

const ASKS = {
  draw: phrase('{name} offers a draw.'),
  'take-back': phrase('{name} asks to take a move back.'),
}
const DECLINED = {
  draw: phrase('No draw: the game goes on.'),
  'take-back': phrase('The move stands: the game goes on.'),
}

export function OfferBanner(): ReactNode {
  const { send } = useTable()
  const { offer, declined, seats } = useSession('offer', 'declined', 'seats')
  const viewerId = useViewerId()
  if (declined && seatOf(seats, declined.by)?.owner === viewerId)
    return <Banner picture="handshake" color="gold" text={worded(DECLINED[declined.kind])} />
  if (!offer) return null
  const asked = seats.find(({ playerId, owner }) => owner === viewerId && offer.waitingFor.includes(playerId))
  const answer = (type: string) => (): void =>
    void send({ type, playerId: asked?.playerId, step: offer.since })
  const text = (
    <>
      {rich(ASKS[offer.kind], { name: <bdi>{seatOf(seats, offer.by)?.name}</bdi> })}
      {asked && <> {rich('Do you agree, {name}?', { name: <bdi>{asked.name}</bdi> })}</>}
    </>
  )
  return (
    <Banner picture="handshake" color="teal" text={text}>
      {asked && (
        <>
          <Button look="solid" size="small" onClick={answer('ACCEPT_OFFER')}>
            {t('Yes')}
          </Button>
          <Button size="small" onClick={answer('DECLINE_OFFER')}>
            {t('No')}
          </Button>
        </>
      )}
    </Banner>
  )
}
