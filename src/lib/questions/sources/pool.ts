import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { lowerMedian } from '@/lib/lower-median'
import { isScored, type NewQuestion } from '../question'
import type { Source, SourceOf } from '../source'
import type { NewPool } from '../stream'
import { drawQuestions, isPersonal, readSource } from './draw'
import type { Asking, Drawn, Pupil, Shelf } from './shelf'
import { findTopic, positionOf } from './topic'

/** How many levels a player can go up or down in one game. */
const REACH = 2
const FEWEST_IN_OWN_LANE = 8

type Draw = (source: Source, count: number, pupils?: Pupil[]) => Drawn | Refusal

function joined(lanes: (Drawn | Refusal)[], rest: Pick<NewPool, 'climbs' | 'starts'>): NewPool | Refusal {
  const questions: NewQuestion[] = []
  const places: number[][] = []
  let title = ''
  for (const lane of lanes) {
    if (isRefusal(lane)) return lane
    title ||= lane.title
    places.push(lane.questions.map((question) => questions.push(question) - 1))
  }
  return { title, questions, lanes: places, ...rest }
}

function ladder(source: SourceOf<'topic'>, pupils: Pupil[], size: number, draw: Draw): NewPool | Refusal {
  const topic = findTopic(source)
  if (isRefusal(topic)) return topic
  const positions = pupils.map((pupil) => positionOf(source.topic, topic, pupil))
  const usual = lowerMedian(positions) ?? 1
  const lowest = Math.max(1, Math.floor(Math.min(usual, ...positions)) - REACH)
  const count = Math.min(topic.levels.length, Math.ceil(Math.max(usual, ...positions)) + REACH) - lowest + 1
  return joined(
    Array.from({ length: count }, (_, lane) =>
      draw({ ...source, level: lowest + lane }, Math.floor(size / count)),
    ),
    { climbs: true, starts: [...positions, usual].map((position) => position - lowest) },
  )
}

/** A lane for each pupil for whom there is anything, and a last one for the rest. */
function laneEach(source: Source, pupils: Pupil[], size: number, draw: Draw): NewPool | Refusal {
  const share = Math.floor(size / (pupils.length + 1))
  const drawn = pupils.map((pupil) => draw(source, share, [pupil]))
  const own = drawn.filter((lane) => !isRefusal(lane))
  const starts = [...drawn.map((lane) => (isRefusal(lane) ? own.length : own.indexOf(lane))), own.length]
  return joined([...own, draw(source, share)], { climbs: false, starts })
}

/** Questions for players who go at their own pace, each at their own level or with their own review. */
export function drawPool(sent: Source, shelf: Shelf, asking: Partial<Asking> = {}): NewPool | Refusal {
  const source = readSource(sent)
  if (isRefusal(source)) return source
  const { pupils: everybody = [] } = shelf
  const size = Math.min(LIMITS.questionsInPool, asking.count ?? Infinity)
  const suits = (question: NewQuestion): boolean => isScored(question) && (asking.suits?.(question) ?? true)
  const draw: Draw = (part, count, pupils = everybody) =>
    drawQuestions(part, { ...shelf, pupils }, { ...asking, count, suits, shuffles: true })
  if (source.kind === 'topic' && source.level === 'own') return ladder(source, everybody, size, draw)
  return isPersonal(source) && everybody.length > 1 && size / (everybody.length + 1) >= FEWEST_IN_OWN_LANE
    ? laneEach(source, everybody, size, draw)
    : joined([draw(source, size)], { climbs: false, starts: [0] })
}
