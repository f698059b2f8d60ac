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
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { backupPath, type Backup, type Overview } from '@/lib/owner/owner-api'
import { formatBytes } from '@/lib/owner/wording'
import { row, strong, when } from './parts'
import { ownerApi, useAct } from './queries'

const KINDS: Record<Backup['kind'], string> = {
  daily: phrase('Daily'),
  'by-hand': phrase('Made by you'),
  uploaded: phrase('From a file'),
  'before-restore': phrase('Before a restore'),
  'before-version': phrase('Before an upgrade'),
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
    kind === 'uploaded' ? t('the backup that you sent') : t('the backup of {when}', { when: when(at) })
  return (
    <Card picture="floppy-disk" heading={t('Backups')}>
      <p>
        {t(
          'The arcade backs itself up on each day that it runs. Those backups are on its own disk, so download one now and then. Keep it private: it holds children’s names and the key to every sign-in.',
        )}
      </p>
      <div className={cluster}>
        <Button
          look="solid"
          icon="plus"
          disabled={act.isPending}
          onClick={() => act.mutate(() => ownerApi.backUp())}
        >
          {t('Back up now')}
        </Button>
        <FileButton
          picture="open-file-folder"
          disabled={act.isPending}
          onFile={(file) => act.mutate(() => upload(file))}
        >
          {t('Restore from a file')}
        </FileButton>
        <Select
          label={t('Keep')}
          choices={counts.map((value) => ({
            value,
            label: t('{count, plural, one {# daily backup} other {# daily backups}}', { count: value }),
          }))}
          value={rules.keptBackups}
          onChange={(keptBackups) => act.mutate(() => ownerApi.setRules({ keptBackups }))}
        />
        <span role="status" className={note}>
          {act.isPending && t('Working…')}
        </span>
      </div>
      <ErrorText error={act.error} />
      <ul aria-label={t('Backups')}>
        {backups.map((backup) => (
          <li key={backup.name} className={row}>
            <div>
              <p className={strong}>{when(backup.at)}</p>
              <p className={note}>
                {worded(KINDS[backup.kind])}, {formatBytes(backup.bytes)}
              </p>
            </div>
            <div className={cluster}>
              <a href={backupPath(backup.name)} download className={button()}>
                {t('Download')}
              </a>
              <Button onClick={() => ask({ to: 'restore', backup })}>{t('Restore')}</Button>
              <IconButton
                label={t('Delete')}
                picture="wastebasket"
                onClick={() => ask({ to: 'delete', backup })}
              />
            </div>
          </li>
        ))}
      </ul>
      {asked?.to === 'restore' && (
        <Confirm
          title={t('Restore {name}?', { name: nameOf(asked.backup) })}
          action={t('Restore it')}
          onClose={() => ask(null)}
          onConfirm={() => onRestore(asked.backup.name)}
        >
          {deviceCount > 0
            ? t(
                'Everything goes back to how it was then, passwords too. The arcade as it is now is backed up first, so you can change your mind. Play will be cut off on {count, plural, one {# device} other {# devices}}.',
                { count: deviceCount },
              )
            : t(
                'Everything goes back to how it was then, passwords too. The arcade as it is now is backed up first, so you can change your mind.',
              )}
        </Confirm>
      )}
      {asked?.to === 'delete' && (
        <Confirm
          title={t('Delete {name}?', { name: nameOf(asked.backup) })}
          action={t('Delete the backup')}
          onClose={() => ask(null)}
          onConfirm={() => act.mutate(() => ownerApi.removeBackup(asked.backup.name))}
        >
          {t('It cannot be brought back. The arcade itself stays as it is.')}
        </Confirm>
      )}
    </Card>
  )
}
