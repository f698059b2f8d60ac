import { PACKAGE_LIMITS } from '@/lib/packages/limits'
import { GATES, type GateReport, type Release } from '@/lib/packages/release'
import { isOverrun, Thread } from '../thread'
import type { Details } from './inspect'

export type GateJob = { bytes: Uint8Array; details: Details } | { release: Release; rules: string }

/** A package that has loaded. Its files are in base64, as they are stored. */
export interface Opened {
  release: Release
  files: Map<string, string>
}

const thread = new Thread<GateJob>('src/server/packages/gate-worker.ts', PACKAGE_LIMITS.gateSeconds)

function run<Reply>(job: GateJob): Promise<Reply | GateReport> {
  return thread.run<Reply>(job).catch((fault: unknown): GateReport => {
    if (!isOverrun(fault)) throw fault
    const message = `Checking it took more than ${PACKAGE_LIMITS.gateSeconds} seconds, or all the memory.`
    return {
      ok: false,
      gates: GATES.map((gate) =>
        gate === 'performance' ? { gate, status: 'failed', message } : { gate, status: 'skipped' },
      ),
    }
  })
}

export const waitingChecks = (): number => thread.waiting

/** Off the event loop. A report comes back only for a file that does not load. */
export const openPackage = (bytes: Uint8Array, details: Details = {}): Promise<Opened | GateReport> =>
  run<Opened>({ bytes, details })

/** `rules` is that file in base64. */
export const checkRelease = (release: Release, rules = ''): Promise<GateReport> =>
  run<GateReport>({ release, rules })

export const causeOf = ({ gates }: GateReport): string =>
  gates.find(({ status }) => status === 'failed')?.message ?? ''
