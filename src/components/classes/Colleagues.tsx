'use client'
import { useMutation } from '@tanstack/react-query'
import { useRouter } from 'next/navigation'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { plate } from '@styled/recipes'
import { Card } from '@/components/account/Card'
import { Button } from '@/components/ui/Button'
import { Choices } from '@/components/ui/Choices'
import { CopyLink } from '@/components/ui/CopyLink'
import { Dialog } from '@/components/ui/Dialog'
import { cluster, note } from '@/components/ui/layout'
import { QrCode } from '@/components/ui/QrCode'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { rich } from '@/components/ui/rich'
import { sayDate, toIso } from '@/components/work/dates'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { Colleague } from '@/lib/classes/staff'
import { fromWall, ownTimeZone } from '@/lib/classes/time-zone'
import type { ClassView } from '@/lib/classes/views'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { ConfirmButton } from './ConfirmButton'
import { staffApi, useChange, useTeaching } from './queries'

export const ROLE_WORDS = {
  teacher: {
    label: phrase('Co-teacher'),
    hint: phrase('A co-teacher sets work, sees marks and looks after the pupils.'),
  },
  helper: { label: phrase('Helper'), hint: phrase('A helper runs lessons, and sees no marks and no cards.') },
}

function Link({ name, link }: { name: string; link: string }): ReactNode {
  return (
    <>
      <p>
        {rich('Give this to {name} alone. It works once, for whoever opens it first.', {
          name: <bdi>{name}</bdi>,
        })}
      </p>
      <div className={css({ w: '48', mx: 'auto' })}>
        <QrCode text={link} label={t('QR code of the invitation')} />
      </div>
      <div className={cluster}>
        <CopyLink url={link} />
      </div>
    </>
  )
}

function Invite({ taught, onClose }: { taught: ClassView; onClose(): void }): ReactNode {
  const [name, setName] = useState('')
  const [role, setRole] = useState<Colleague['role']>('teacher')
  const [lastDay, setLastDay] = useState('')
  const zone = taught.timeZone ?? ownTimeZone()
  const invite = useChange(() =>
    staffApi.invite(taught.id, name, role, lastDay ? toIso(fromWall(`${lastDay}T23:59`, zone)) : undefined),
  )
  return (
    <Dialog title={t('Invite a colleague')} onClose={onClose}>
      {invite.data?.link ? (
        <Link name={name} link={invite.data.link} />
      ) : (
        <>
          <TextField
            label={t('Their name')}
            data-autofocus
            maxLength={LIMITS.titleLength}
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
          <Choices
            legend={t('As a')}
            hint={worded(ROLE_WORDS[role].hint)}
            choices={(['teacher', 'helper'] as const).map((value) => ({
              value,
              label: worded(ROLE_WORDS[value].label),
            }))}
            value={role}
            onChange={setRole}
          />
          <TextField
            label={t('Their last day, if they have one')}
            type="date"
            max="9999-12-31"
            value={lastDay}
            onChange={({ target }) => setLastDay(target.value)}
          />
          <ErrorText error={invite.error} />
          <Button look="solid" picture="envelope" onClick={() => invite.mutate()}>
            {t('Make the invitation')}
          </Button>
        </>
      )}
    </Dialog>
  )
}

function Row({
  taught,
  colleague: { id, name, role, expiresAt, link },
}: {
  taught: ClassView
  colleague: Colleague
}): ReactNode {
  const router = useRouter()
  const [isShowing, setShowing] = useState(false)
  const remove = useChange(() => staffApi.remove(taught.id, id))
  const hand = useMutation({
    mutationFn: () => staffApi.handOver(taught.id, id),
    onSuccess: () => router.replace('/classes'),
  })
  const facts = [
    ROLE_WORDS[role].label,
    link && t('has yet to accept'),
    expiresAt && t('until {sayDate}', { sayDate: sayDate(expiresAt, taught.timeZone ?? ownTimeZone()) }),
  ]
  return (
    <li className={cx(plate(), cluster, css({ p: '2' }))}>
      <p className={css({ flex: '1 1 10rem', px: '1', overflowWrap: 'anywhere' })}>
        <bdi className={css({ display: 'block', fontWeight: 'black' })}>{name}</bdi>
        <span className={note}>{worded(facts.filter(Boolean).join(' · '))}</span>
      </p>
      {link ? (
        <Button picture="link" onClick={() => setShowing(true)}>
          {t('Show the link')}
        </Button>
      ) : (
        <ConfirmButton
          action={t('Hand the class over')}
          question={t('Give {name} to {name2}?', { name: taught.name, name2: name })}
          onConfirm={hand.mutate}
        >
          {t('It becomes theirs, with its pupils and marks, and you can no longer open it.')}
        </ConfirmButton>
      )}
      <ConfirmButton
        action={link ? t('Take it back') : t('Take them off')}
        question={t('Take {name} off {name2}?', { name, name2: taught.name })}
        onConfirm={remove.mutate}
      >
        {t('They can no longer open the class or its room. Work that they set stays.')}
      </ConfirmButton>
      <ErrorText error={remove.error ?? hand.error} />
      {isShowing && link && (
        <Dialog title={t('The invitation')} onClose={() => setShowing(false)}>
          <Link name={name} link={link} />
        </Dialog>
      )}
    </li>
  )
}

export function Colleagues({ taught }: { taught: ClassView }): ReactNode {
  const { data: staff = [], error } = useTeaching(['staff', taught.id], () => staffApi.list(taught.id))
  const [isInviting, setInviting] = useState(false)
  return (
    <Card picture="teacher" heading={t('Colleagues')}>
      <p className={note}>
        {t(
          'Share the class with a co-teacher or a helper. At the end of the year, invite its next teacher and hand it over.',
        )}
      </p>
      {staff.length > 0 && (
        <ul className={css({ display: 'grid', gap: '2' })}>
          {staff.map((colleague) => (
            <Row key={colleague.id} {...{ taught, colleague }} />
          ))}
        </ul>
      )}
      <ErrorText error={error} />
      <div className={cluster}>
        <Button icon="plus" onClick={() => setInviting(true)}>
          {t('Invite a colleague')}
        </Button>
      </div>
      {isInviting && <Invite taught={taught} onClose={() => setInviting(false)} />}
    </Card>
  )
}

export function LeaveClass({ taught: { id, name } }: { taught: ClassView }): ReactNode {
  const router = useRouter()
  const leave = useMutation({
    mutationFn: () => staffApi.remove(id, 'me'),
    onSuccess: () => router.replace('/classes'),
  })
  return (
    <>
      <ConfirmButton
        action={t('Leave the class')}
        question={t('Leave {name}?', { name })}
        onConfirm={leave.mutate}
      >
        {t('You will need a new invitation to come back.')}
      </ConfirmButton>
      <ErrorText error={leave.error} />
    </>
  )
}
