import { parentPort } from 'node:worker_threads'
import { failedReport, runGates } from '@/lib/packages/gates'
import type { GateJob, Opened } from './gatekeeper'
import { inspect } from './inspect'
import { openSandbox } from './sandboxes'

function work(job: GateJob): object {
  if ('release' in job)
    return runGates(
      job.release,
      openSandbox(job.release.manifest, () => Buffer.from(job.rules, 'base64')),
    )
  try {
    const { release, files } = inspect(Buffer.from(job.bytes), job.details)
    return {
      release,
      files: new Map([...files].map(([path, file]) => [path, file.toString('base64')])),
    } satisfies Opened
  } catch (thrown) {
    return failedReport(thrown)
  }
}

parentPort?.on('message', (job: GateJob) => parentPort?.postMessage(work(job)))
