'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { Card } from '@/components/account/Card'
import { useMe } from '@/components/data/queries'
import { Button } from '@/components/ui/Button'
import { cluster, note } from '@/components/ui/layout'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { t, worded } from '@/lib/language/words'
import type { Person } from '@/lib/owner/owner-api'
import { row, strong, when } from './parts'
import { GiveClass, NewAccount, Reset, RESETS, type ResetAct } from './PeopleDialogs'
import { ownerApi, useAct, usePeople } from './queries'

function describe({ provider, approval, lockedAt }: Person, isYou: boolean): string {
  return [
    isYou && t('You'),
    provider ? t('Has an account') : t('Has no account'),
    approval === 'given' && t('Approved'),
    approval === 'asked' && t('Asks to be approved as a teacher'),
    lockedAt && t('Locked a device on {when}', { when: when(lockedAt) }),
  ]
    .filter(Boolean)
    .join(' · ')
}

function PersonRow({ person, isYou, onGive }: { person: Person; isYou: boolean; onGive(): void }): ReactNode {
  const { id, name, provider, approval, classes, has } = person
  const [reset, setReset] = useState<ResetAct | null>(null)
  const approve = useAct((isGiven: boolean) => ownerApi.actOn(id, isGiven ? 'approve' : 'disapprove'))
  const resets: ResetAct[] =
    provider === null ? ['pin', 'recovery-code'] : provider === 'password' && !isYou ? ['password'] : []
  return (
    <li className={row}>
      <div className={css({ flex: '1', minW: '56' })}>
        <h3 className={cx(strong, css({ fontSize: 'lg' }))}>
          <bdi>{worded(name)}</bdi>
        </h3>
        <p className={note}>{describe(person, isYou)}</p>
        {classes.length > 0 && (
          <p className={note}>
            {t('Teaches {classes}', { classes: classes.map((each) => each.name).join(', ') })}
          </p>
        )}
        {has.length > 0 && <p className={note}>{t('Has {has}', { has: has.join(', ') })}</p>}
      </div>
      <div className={cluster}>
        {!isYou && approval !== 'given' && (
          <Button look={approval ? 'solid' : undefined} onClick={() => approve.mutate(true)}>
            {t('Approve')}
          </Button>
        )}
        {!isYou && approval && (
          <Button onClick={() => approve.mutate(false)}>
            {approval === 'asked' ? t('Refuse') : t('Take back approval')}
          </Button>
        )}
        {resets.map((act) => (
          <Button key={act} onClick={() => setReset(act)}>
            {worded(RESETS[act].action)}
          </Button>
        ))}
        {classes.length > 0 && <Button onClick={onGive}>{t('Give a class away')}</Button>}
      </div>
      <ErrorText error={approve.error} />
      {reset && <Reset person={person} act={reset} onClose={() => setReset(null)} />}
    </li>
  )
}

export function People(): ReactNode {
  const [search, setSearch] = useState('')
  const [isAdding, setAdding] = useState(false)
  const [giver, setGiver] = useState<Person | null>(null)
  const { data, error } = usePeople(search)
  const me = useMe().data
  return (
    <Card picture="busts-in-silhouette" heading={t('People')}>
      <div className={cx(cluster, css({ alignItems: 'end', '& > label': { minW: '64' } }))}>
        <TextField
          label={t('Find by name, class, deck or player')}
          type="search"
          maxLength={LIMITS.searchLength}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <Button icon="plus" onClick={() => setAdding(true)}>
          {t('Add a teacher')}
        </Button>
      </div>
      <ErrorText error={error} />
      <ul aria-label={t('People')}>
        {data?.people.map((person) => (
          <PersonRow
            key={person.id}
            person={person}
            isYou={person.id === me?.id}
            onGive={() => setGiver(person)}
          />
        ))}
      </ul>
      {data?.people.length === 0 && (
        <p>{t('Nobody was found. Pupils are looked after on their class’s page.')}</p>
      )}
      {data?.hasMore && <p className={note}>{t('There are more. Search to find them.')}</p>}
      {isAdding && <NewAccount onClose={() => setAdding(false)} />}
      {giver && <GiveClass from={giver} onClose={() => setGiver(null)} />}
    </Card>
  )
}
