import { GRACE_MS } from '@/lib/arcade/engine/absence'
import type { Attendance } from './attendance'
import { policyOf } from '@/lib/arcade/room/policy'
import type { Room } from '@/lib/arcade/room/document'

/** Who should have the host's role now. It is nobody's with an empty id. */
export function rightfulHost(room: Room, attendance: Attendance): string {
  const { ownerId, hostId, members } = room
  const { host } = policyOf(room)
  if (host === 'nobody') return ''
  if (host === 'lone-member') {
    const [only, another] = members.filter(({ status }) => status === 'in')
    return only && !another ? only.id : ''
  }
  if (host === 'fixed' || attendance.isHere(ownerId)) return ownerId
  if (attendance.absence(hostId) < GRACE_MS) return hostId
  return members.find(({ id }) => attendance.isHere(id))?.id ?? hostId
}
