'use client'
import { useState, type ReactNode } from 'react'
import { Card } from '@/components/account/Card'
import { Button, LinkButton } from '@/components/ui/Button'
import { cluster } from '@/components/ui/layout'
import { ErrorText, TextField } from '@/components/ui/TextField'
import type { ClassClubView } from '@/lib/clubs/views'
import { t } from '@/lib/language/words'
import { DialogButton } from './DialogButton'
import { Form } from './Form'
import { Empty, grow, row, rows } from './pieces'
import { useClubData, useSend } from './queries'

function OtherClubs({ path, allowed }: { path: string; allowed: ClassClubView['allowed'] }): ReactNode {
  const [code, setCode] = useState('')
  const change = useSend(path)
  return (
    <>
      <p>
        {t(
          'Your pupils can join the clubs that you lead, and those on this list. If you take one off it, they leave that club.',
        )}
      </p>
      <ul className={rows}>
        {allowed.map(({ id, name }) => (
          <li key={id} className={row}>
            <bdi className={grow}>{name}</bdi>
            <Button size="small" onClick={() => change.mutate({ type: 'DISALLOW', clubId: id })}>
              {t('Take off')}
            </Button>
          </li>
        ))}
      </ul>
      <Form
        action={t('Allow this club')}
        sending={change}
        onSubmit={() => change.mutate({ type: 'ALLOW', code }, { onSuccess: () => setCode('') })}
      >
        <TextField
          label={t('The club’s code')}
          maxLength={64}
          value={code}
          onChange={({ target }) => setCode(target.value)}
        />
      </Form>
    </>
  )
}

/** For a class's teacher. */
export function ClassClub({ classId }: { classId: string }): ReactNode {
  const path = `class-clubs/${classId}`
  const { data } = useClubData<ClassClubView>(path, false)
  const make = useSend(path)
  if (!data) return null
  return (
    <Card picture="castle" heading={t('Club')}>
      <Empty>{t('In a club, pupils challenge one another and play the tournaments that you run.')}</Empty>
      <div className={cluster}>
        {data.club ? (
          <LinkButton look="solid" href={`/clubs/${data.club.id}`} prefetch={false}>
            {t('Open the club')}
          </LinkButton>
        ) : (
          <Button onClick={() => make.mutate({ type: 'MAKE' })}>{t('Make this class a club')}</Button>
        )}
        <DialogButton look="ghost" label={t('Other clubs')}>
          {() => <OtherClubs path={path} allowed={data.allowed} />}
        </DialogButton>
      </div>
      <ErrorText error={make.error} />
    </Card>
  )
}
