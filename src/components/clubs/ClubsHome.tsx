'use client'
import { useRouter } from 'next/navigation'
import { useState, type ReactNode } from 'react'
import { useIsPupil } from '@/components/pupil/device-user'
import { TextField } from '@/components/ui/TextField'
import { Toggle } from '@/components/ui/Toggle'
import { CLUB_LIMITS } from '@/lib/clubs/limits'
import { t } from '@/lib/language/words'
import { Form } from './Form'
import { JoinClub } from './JoinClub'
import { MyClubs } from './MyClubs'
import { columns, Empty, Section } from './pieces'
import { useSend } from './queries'

function NewClub(): ReactNode {
  const router = useRouter()
  const [name, setName] = useState('')
  const [approves, setApproves] = useState(false)
  const make = useSend('clubs')
  const submit = (): void =>
    make.mutate(
      { name, joinPolicy: approves ? 'approval' : 'open' },
      { onSuccess: ({ id }) => router.push(`/clubs/${id}`) },
    )
  return (
    <Section picture="castle" title={t('Start a club')}>
      <Empty>
        {t(
          'For a grown-up. A club has tournaments, ratings and challenges, and only its members can see one another.',
        )}
      </Empty>
      <Form action={t('Start the club')} sending={make} onSubmit={submit}>
        <TextField
          label={t('The club’s name')}
          placeholder={t('Friday Games Club')}
          maxLength={CLUB_LIMITS.clubNameLength}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
        <Toggle
          label={t('I let each member in')}
          hint={t('Otherwise anybody with the code can join.')}
          checked={approves}
          onChange={setApproves}
        />
      </Form>
    </Section>
  )
}

export function ClubsHome(): ReactNode {
  const isPupil = useIsPupil()
  return (
    <>
      <MyClubs all />
      <div className={columns}>
        <JoinClub />
        {!isPupil && <NewClub />}
      </div>
    </>
  )
}
