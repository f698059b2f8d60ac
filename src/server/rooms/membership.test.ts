import { expect, test } from 'vitest'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { admit, dismiss, newRoom } from './membership'
import { memberOfUser } from '@/lib/arcade/room/document'

test('a full room says so, and has space again when somebody leaves', () => {
  const room = newRoom('WOLF-42', 'class', 'matching', { userId: 'teacher' })
  for (let pupil = 1; pupil < LIMITS.membersPerRoom; pupil++)
    expect(admit(room, { userId: `user ${pupil}` }, [], 'queue')).toBeUndefined()
  expect(admit(room, { userId: 'late' }, [], 'queue')).toMatchObject({
    code: 'room-full',
    message: expect.stringContaining('500'),
  })
  dismiss(room, memberOfUser(room, 'user 1')!, 'banned')
  expect(admit(room, { userId: 'late' }, [], 'queue')).toMatchObject({ code: 'room-full' })
  dismiss(room, memberOfUser(room, 'user 2')!, 'left')
  expect(admit(room, { userId: 'late' }, [], 'queue')).toBeUndefined()
  expect(admit(room, { userId: 'user 1' }, [], 'queue')).toMatchObject({ code: 'banned' })
})
