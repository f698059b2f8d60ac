'use client'
import { useState, type FormEvent, type ReactNode } from 'react'
import { css } from '@styled/css'
import { button } from '@styled/recipes'
import type { Me } from '@/lib/arcade/client/arcade-api'
import { Button } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { stack } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import { ErrorText } from '@/components/ui/TextField'
import { t } from '@/lib/language/words'
import { Card, Done } from './Card'
import { useErase } from './mutations'
import { PasswordField } from './PasswordField'

const buttons = css({ display: 'flex', flexWrap: 'wrap', gap: '2', '& > *': { flexGrow: 1 } })

interface EraseDialogProps extends Pick<Me, 'account'> {
  erase: ReturnType<typeof useErase>
  onClose(): void
}

function EraseDialog({ account, erase, onClose }: EraseDialogProps): ReactNode {
  const [password, setPassword] = useState('')
  const submit = (event: FormEvent): void => {
    event.preventDefault()
    erase.mutate(password || undefined, { onSuccess: onClose })
  }
  return (
    <Dialog title={t('Delete all your data?')} onClose={onClose}>
      <form className={stack} onSubmit={submit}>
        <p>
          {account
            ? t(
                'This deletes your account, your players, your classes’ pupils and all of their records, takes you out of every room, and closes any class room that you host. It cannot be undone.',
              )
            : t(
                'This deletes your players, your classes’ pupils and all of their records, takes you out of every room, and closes any class room that you host. It cannot be undone.',
              )}
        </p>
        {account?.provider === 'password' && (
          <PasswordField label={t('Your password')} value={password} onChange={setPassword} />
        )}
        <ErrorText error={erase.error} />
        <div className={buttons}>
          <Button onClick={onClose}>{t('Keep it')}</Button>
          <Button type="submit" look="danger" disabled={erase.isPending}>
            {t('Delete everything')}
          </Button>
        </div>
      </form>
    </Dialog>
  )
}

export function DataCard({ account }: Pick<Me, 'account'>): ReactNode {
  const [isAsking, setAsking] = useState(false)
  const erase = useErase()
  const ask = (): void => {
    erase.reset()
    setAsking(true)
  }
  return (
    <Card picture="card-file-box" heading={t('Your data')}>
      <p>
        {t(
          'Your players, rooms and records are kept on the computer that runs this arcade, and are sent nowhere else.',
        )}
      </p>
      {erase.isSuccess && !account && <Done>{t('Your data is deleted. This device is a new guest.')}</Done>}
      <div className={buttons}>
        <a href="/api/account/data" download className={button()}>
          <Picture name="inbox-tray" />
          {t('Download my data')}
        </a>
        <Button picture="wastebasket" onClick={ask}>
          {t('Delete my data')}
        </Button>
      </div>
      {isAsking && <EraseDialog account={account} erase={erase} onClose={() => setAsking(false)} />}
    </Card>
  )
}
