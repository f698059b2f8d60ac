import { readFileSync, statSync } from 'node:fs'
import { basename } from 'node:path'
import { validators } from '@/arcade-games/validators'
import { failedReport, GateFailure } from '@/lib/packages/gates'
import { PACKAGE_LIMITS } from '@/lib/packages/limits'
import { nameFromFile } from '@/lib/packages/manifest'
import type { GateReport } from '@/lib/packages/release'
import { checkRelease, openPackage, type Opened } from '@/server/packages/gatekeeper'
import type { Details } from '@/server/packages/inspect'
import { checkName } from '@/server/packages/package-store'
import { packProject } from './project'

export interface Checked {
  report: GateReport
  /** If it loaded. */
  opened?: Opened
}

export const refusalOfName = (name: string): string | undefined =>
  checkName(name, (own) => Object.hasOwn(validators, own))?.message

/** What a server does with an upload. */
export async function checkBytes(bytes: Buffer, details?: Details): Promise<Checked> {
  const opened = await openPackage(bytes, details)
  if ('gates' in opened) return { report: opened }
  const { release, files } = opened
  const taken = refusalOfName(release.manifest.name)
  if (taken) return { report: failedReport(new GateFailure('interface', taken)) }
  return { opened, report: await checkRelease(release, files.get(release.manifest.files.rules)) }
}

/** A project's folder, an archive or a lone module. */
export async function checkPath(path: string, details: Details): Promise<Checked> {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isFile() && !stats?.isDirectory()) throw new Error(`There is no file or folder at ${path}.`)
  try {
    if (stats.isDirectory()) return await checkBytes((await packProject(path)).archive, details)
    if (stats.size > PACKAGE_LIMITS.packedBytes)
      throw new GateFailure('security', `The file is larger than ${PACKAGE_LIMITS.packedBytes / 1e6} MB.`)
    return await checkBytes(
      readFileSync(path),
      /\.wasm$/i.test(path) ? { name: nameFromFile(basename(path)), ...details } : details,
    )
  } catch (thrown) {
    return { report: failedReport(thrown) }
  }
}

export function describeReport({ gates }: GateReport): string {
  const lines = gates.flatMap(({ gate, status, message, reproduce }) => [
    `${gate}: ${status}`,
    ...(message?.split('\n') ?? []).map((line) => `  ${line}`),
    ...(reproduce
      ? [
          `  To see it, start a game of ${reproduce.players} with the seed "${reproduce.seed}"${reproduce.moves.length > 0 ? ', and play:' : '.'}`,
        ]
      : []),
    ...(reproduce?.moves ?? []).map(
      ({ playerId, type, data }) => `    ${playerId ?? 'the host'} ${type} ${JSON.stringify(data)}`,
    ),
  ])
  // It quotes a stranger's package, which must not be able to drive the terminal.
  return lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n')
}
