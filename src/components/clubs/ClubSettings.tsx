'use client'
import { useRouter } from 'next/navigation'
import { useState, type ReactNode } from 'react'
import { ConfirmButton } from '@/components/classes/ConfirmButton'
import { cluster } from '@/components/ui/layout'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { Toggle } from '@/components/ui/Toggle'
import { CLUB_LIMITS } from '@/lib/clubs/limits'
import type { ClubChanges } from '@/lib/clubs/requests'
import { TYPED_PLACE_WORDS, TYPED_PLACES, type ClubView } from '@/lib/clubs/views'
import { t, worded } from '@/lib/language/words'
import { AskingActButton } from './ActButton'
import { DialogButton } from './DialogButton'
import { Form } from './Form'
import { Empty, Section } from './pieces'
import { useSend } from './queries'

function Rename({ club, onDone }: { club: ClubView; onDone(): void }): ReactNode {
  const [words, setWords] = useState({ name: club.name, description: club.description })
  const change = useSend(`clubs/${club.id}`, 'PATCH')
  return (
    <Form action={t('Save')} sending={change} onSubmit={() => change.mutate(words, { onSuccess: onDone })}>
      <TextField
        label={t('Name // of a club, a study or a tournament')}
        maxLength={CLUB_LIMITS.clubNameLength}
        value={words.name}
        onChange={({ target }) => setWords({ ...words, name: target.value })}
      />
      <TextField
        label={t('Description')}
        maxLength={CLUB_LIMITS.talkLength}
        value={words.description}
        onChange={({ target }) => setWords({ ...words, description: target.value })}
      />
    </Form>
  )
}

export function ClubSettings({ club }: { club: ClubView }): ReactNode {
  const router = useRouter()
  const change = useSend<ClubChanges>(`clubs/${club.id}`, 'PATCH')
  const remove = useSend(`clubs/${club.id}`, 'DELETE')
  const { joinPolicy, hidesRatings, typedIn } = { ...club, ...(change.isPending && change.variables) }
  return (
    <Section picture="gear" title={t('Settings')}>
      <Toggle
        label={t('I let each member in')}
        checked={joinPolicy === 'approval'}
        onChange={(on) => change.mutate({ joinPolicy: on ? 'approval' : 'open' })}
      />
      <Toggle
        label={t('Hide ratings from members')}
        hint={t('They are still paired by them.')}
        checked={hidesRatings}
        onChange={(on) => change.mutate({ hidesRatings: on })}
      />
      <Empty>
        {t(
          'Members can always send ready-made phrases. Where you turn typing on, you can read all of it, and they are told so.',
        )}
      </Empty>
      {TYPED_PLACES.map((place) => (
        <Toggle
          key={place}
          label={t('Typing {where}', { where: worded(TYPED_PLACE_WORDS[place]) })}
          checked={typedIn.includes(place)}
          onChange={(on) =>
            change.mutate({
              typedIn: TYPED_PLACES.filter((each) => (each === place ? on : typedIn.includes(each))),
            })
          }
        />
      ))}
      <ErrorText error={change.error ?? remove.error} />
      <div className={cluster}>
        <DialogButton size="small" icon="edit" label={t('Name and description')}>
          {(close) => <Rename club={club} onDone={close} />}
        </DialogButton>
        <AskingActButton clubId={club.id} label={t('New code')} act={() => ({ type: 'NEW_CODE' })}>
          {t('The old code stops working. Members stay in.')}
        </AskingActButton>
        {!club.desk?.isClass && (
          <AskingActButton clubId={club.id} label={t('Step down')} act={() => ({ type: 'STEP_DOWN' })}>
            {t(
              'You stop leading this club. First make another grown-up a leader, from the page of a member who is on their device.',
            )}
          </AskingActButton>
        )}
        <ConfirmButton
          action={t('Delete the club')}
          picture="wastebasket"
          question={t('Delete this club?')}
          onConfirm={() => remove.mutate({}, { onSuccess: () => router.push('/clubs') })}
        >
          {t(
            'Its tournaments, studies and messages are deleted for good. Members keep their ratings and records.',
          )}
        </ConfirmButton>
      </div>
    </Section>
  )
}
