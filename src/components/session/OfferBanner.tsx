'use client'
import type { ReactNode } from 'react'
import { Banner } from '@/components/ui/Banner'
import { Button } from '@/components/ui/Button'
import { seatOf } from '@/lib/arcade/game/seat'
import { useSession, useTable, useViewerId } from './table'

const ASKS = { draw: 'offers a draw', 'take-back': 'asks to take a move back' }
const DECLINED = { draw: 'No draw: the game goes on.', 'take-back': 'The move stands: the game goes on.' }

export function OfferBanner(): ReactNode {
  const { send } = useTable()
  const { offer, declined, seats } = useSession('offer', 'declined', 'seats')
  const viewerId = useViewerId()
  if (declined && seatOf(seats, declined.by)?.owner === viewerId)
    return <Banner picture="handshake" color="gold" text={DECLINED[declined.kind]} />
  if (!offer) return null
  const asked = seats.find(({ playerId, owner }) => owner === viewerId && offer.waitingFor.includes(playerId))
  const answer = (type: string) => (): void =>
    void send({ type, playerId: asked?.playerId, step: offer.since })
  const text = (
    <>
      <bdi>{seatOf(seats, offer.by)?.name}</bdi> {ASKS[offer.kind]}.
      {asked && (
        <>
          {' '}
          Do you agree, <bdi>{asked.name}</bdi>?
        </>
      )}
    </>
  )
  return (
    <Banner picture="handshake" color="teal" text={text}>
      {asked && (
        <>
          <Button look="solid" size="small" onClick={answer('ACCEPT_OFFER')}>
            Yes
          </Button>
          <Button size="small" onClick={answer('DECLINE_OFFER')}>
            No
          </Button>
        </>
      )}
    </Banner>
  )
}
