'use client'
import { useState, type ReactNode } from 'react'
import { button } from '@styled/recipes'
import { Card } from '@/components/account/Card'
import { Button, IconButton } from '@/components/ui/Button'
import { Confirm } from '@/components/ui/Dialog'
import { FileButton } from '@/components/ui/FileButton'
import { cluster, note } from '@/components/ui/layout'
import { Select } from '@/components/ui/Select'
import { ErrorText } from '@/components/ui/TextField'
import { backupPath, type Backup, type Overview } from '@/lib/owner/owner-api'
import { formatBytes } from '@/lib/owner/wording'
import { counted } from '@/lib/plural'
import { row, strong, when } from './parts'
import { ownerApi, useAct } from './queries'

const KINDS: Record<Backup['kind'], string> = {
  daily: 'Daily',
  'by-hand': 'Made by you',
  uploaded: 'From a file',
  'before-restore': 'Before a restore',
  'before-version': 'Before an upgrade',
}
const COUNTS = [1, 3, 7, 14, 30, 60]

export function Backups({
  overview,
  onRestore,
}: {
  overview: Overview
  onRestore(name: string): void
}): ReactNode {
  const { backups, rules, deviceCount } = overview
  const [asked, ask] = useState<{ to: 'restore' | 'delete'; backup: Backup } | null>(null)
  const act = useAct((work: () => Promise<unknown>) => work())
  const upload = async (file: File): Promise<void> =>
    ask({ to: 'restore', backup: await ownerApi.upload(file) })
  const counts = [...new Set([...COUNTS, rules.keptBackups])].sort((a, b) => a - b)
  const nameOf = ({ kind, at }: Backup): string =>
    kind === 'uploaded' ? 'the backup that you sent' : `the backup of ${when(at)}`
  return (
    <Card picture="floppy-disk" heading="Backups">
      <p>
        The arcade backs itself up on each day that it runs. Those backups are on its own disk, so download
        one now and then. Keep it private: it holds children’s names and the key to every sign-in.
      </p>
      <div className={cluster}>
        <Button
          look="solid"
          icon="plus"
          disabled={act.isPending}
          onClick={() => act.mutate(() => ownerApi.backUp())}
        >
          Back up now
        </Button>
        <FileButton
          picture="open-file-folder"
          disabled={act.isPending}
          onFile={(file) => act.mutate(() => upload(file))}
        >
          Restore from a file
        </FileButton>
        <Select
          label="Keep"
          choices={counts.map((value) => ({ value, label: counted(value, 'daily backup') }))}
          value={rules.keptBackups}
          onChange={(keptBackups) => act.mutate(() => ownerApi.setRules({ keptBackups }))}
        />
        <span role="status" className={note}>
          {act.isPending && 'Working…'}
        </span>
      </div>
      <ErrorText error={act.error} />
      <ul aria-label="Backups">
        {backups.map((backup) => (
          <li key={backup.name} className={row}>
            <div>
              <p className={strong}>{when(backup.at)}</p>
              <p className={note}>
                {KINDS[backup.kind]}, {formatBytes(backup.bytes)}
              </p>
            </div>
            <div className={cluster}>
              <a href={backupPath(backup.name)} download className={button()}>
                Download
              </a>
              <Button onClick={() => ask({ to: 'restore', backup })}>Restore</Button>
              <IconButton
                label="Delete"
                picture="wastebasket"
                onClick={() => ask({ to: 'delete', backup })}
              />
            </div>
          </li>
        ))}
      </ul>
      {asked?.to === 'restore' && (
        <Confirm
          title={`Restore ${nameOf(asked.backup)}?`}
          action="Restore it"
          onClose={() => ask(null)}
          onConfirm={() => onRestore(asked.backup.name)}
        >
          Everything goes back to how it was then, passwords too. The arcade as it is now is backed up first,
          so you can change your mind.
          {deviceCount > 0 && ` Play will be cut off on ${counted(deviceCount, 'device')}.`}
        </Confirm>
      )}
      {asked?.to === 'delete' && (
        <Confirm
          title={`Delete ${nameOf(asked.backup)}?`}
          action="Delete the backup"
          onClose={() => ask(null)}
          onConfirm={() => act.mutate(() => ownerApi.removeBackup(asked.backup.name))}
        >
          It cannot be brought back. The arcade itself stays as it is.
        </Confirm>
      )}
    </Card>
  )
}
