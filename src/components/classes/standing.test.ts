import { expect, test } from 'vitest'
import { liveStatus, type LiveStatus } from '@/lib/practice/adult-view'
import { NEW_LEARNER } from '@/lib/practice/learner'
import { standingOf } from './standing'

const HERE = liveStatus('ana', NEW_LEARNER, { seenAt: 0, beads: null }, 0)

test.each<[Partial<LiveStatus>, string]>([
  [{}, 'Not started'],
  [{ away: true }, 'Away'],
  [
    { away: true, finished: { id: '', endedAt: 0, ending: 'finished', right: 1, helped: 0, made: 1 } },
    'Finished',
  ],
  [{ state: 'practising' }, 'Practising'],
  [{ state: 'practising', stuck: true }, 'Stuck'],
  [{ state: 'practising', stuck: true, away: true }, 'Away'],
  [{ state: 'break', stuck: true }, 'On a break'],
  [{ state: 'paused', away: true }, 'Paused'],
])('a pupil with %j is shown as %s', (status, label) => {
  expect(standingOf({ ...HERE, ...status }).label).toBe(label)
})
