import { setTimeout as sleep } from 'node:timers/promises'
import { WORKLOADS } from './measure.mjs'
import { ask, withLoad, withServer } from './processes.mjs'

const SECONDS = 10.8
/** A longer gap between samples is time in which the process did not run. */
const LONGEST_SAMPLE_US = 1000

/** A sample belongs to the first of these that is anywhere on its stack. */
const PARTS = [
  ['Writing to sockets', /^(writeBuffer|writev) /],
  ['Storing entries', /^insert .*dist/],
  ['Storing results, tallies and clocks', /^(execute|creditGame) |drizzle-orm/],
  ['Rules and engine', /^#judge |^#ring /],
  ['Views and patches', /^#(publish|refresh) /],
  ['Checking the message', /zod|^parse /],
  ['Reading sockets, Socket.IO', /socket\.io|engine\.io|node_modules\/ws|^onStreamRead /],
  ['Garbage collection', /^\(garbage/],
  ['Event loop and the rest', /./],
]

function byPart({ nodes, samples, timeDeltas }, moves) {
  const parents = new Map(nodes.flatMap((node) => (node.children ?? []).map((child) => [child, node])))
  const stackOf = (node) =>
    node ? [`${node.callFrame.functionName} ${node.callFrame.url}`, ...stackOf(parents.get(node.id))] : []
  const stacks = new Map(nodes.map((node) => [node.id, stackOf(node)]))
  const spent = Object.fromEntries(PARTS.map(([name]) => [name, 0]))
  samples.forEach((id, index) => {
    const stack = stacks.get(id)
    if (stack[0].startsWith('(idle)')) return
    const [name] = PARTS.find(([, pattern]) => stack.some((frame) => pattern.test(frame)))
    spent[name] += Math.min(timeDeltas[index], LONGEST_SAMPLE_US) / moves
  })
  return Object.fromEntries(
    Object.entries(spent).map(([name, microseconds]) => [name, Math.round(microseconds)]),
  )
}

/** Microseconds a move on the family workload, by what they are spent on. */
export function profile() {
  return withServer('abacade', (running) =>
    withLoad('abacade', running, async (load) => {
      await ask(load, ['open', { ...WORKLOADS.family, warmsUp: true }])
      await sleep(5000)
      await ask(load, ['settle'])
      await ask(load, ['begin'])
      const sampled = await ask(running.server, { profile: SECONDS })
      return byPart(sampled, (await ask(load, ['end'])).moves)
    }),
  )
}
