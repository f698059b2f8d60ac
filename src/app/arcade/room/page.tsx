import type { ReactNode } from 'react'
import { CurrentRoom } from '@/components/room/CurrentRoom'

export default function CurrentRoomPage(): ReactNode {
  return <CurrentRoom />
}
