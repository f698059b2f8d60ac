'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { Card } from '@/components/account/Card'
import { useMe } from '@/components/data/queries'
import { Button } from '@/components/ui/Button'
import { cluster, note } from '@/components/ui/layout'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { Person } from '@/lib/owner/owner-api'
import { row, strong, when } from './parts'
import { GiveClass, NewAccount, Reset, RESETS, type ResetAct } from './PeopleDialogs'
import { ownerApi, useAct, usePeople } from './queries'

function describe({ provider, approval, lockedAt }: Person, isYou: boolean): string {
  return [
    isYou && 'You',
    provider ? 'Has an account' : 'Has no account',
    approval === 'given' && 'Approved',
    approval === 'asked' && 'Asks to be approved as a teacher',
    lockedAt && `Locked a device on ${when(lockedAt)}`,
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
          <bdi>{name}</bdi>
        </h3>
        <p className={note}>{describe(person, isYou)}</p>
        {classes.length > 0 && <p className={note}>Teaches {classes.map((each) => each.name).join(', ')}</p>}
        {has.length > 0 && <p className={note}>Has {has.join(', ')}</p>}
      </div>
      <div className={cluster}>
        {!isYou && approval !== 'given' && (
          <Button look={approval ? 'solid' : undefined} onClick={() => approve.mutate(true)}>
            Approve
          </Button>
        )}
        {!isYou && approval && (
          <Button onClick={() => approve.mutate(false)}>
            {approval === 'asked' ? 'Refuse' : 'Take back approval'}
          </Button>
        )}
        {resets.map((act) => (
          <Button key={act} onClick={() => setReset(act)}>
            {RESETS[act].action}
          </Button>
        ))}
        {classes.length > 0 && <Button onClick={onGive}>Give a class away</Button>}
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
    <Card picture="busts-in-silhouette" heading="People">
      <div className={cx(cluster, css({ alignItems: 'end', '& > label': { minW: '64' } }))}>
        <TextField
          label="Find by name, class, deck or player"
          type="search"
          maxLength={LIMITS.searchLength}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <Button icon="plus" onClick={() => setAdding(true)}>
          Add a teacher
        </Button>
      </div>
      <ErrorText error={error} />
      <ul aria-label="People">
        {data?.people.map((person) => (
          <PersonRow
            key={person.id}
            person={person}
            isYou={person.id === me?.id}
            onGive={() => setGiver(person)}
          />
        ))}
      </ul>
      {data?.people.length === 0 && <p>Nobody was found. Pupils are looked after on their class’s page.</p>}
      {data?.hasMore && <p className={note}>There are more. Search to find them.</p>}
      {isAdding && <NewAccount onClose={() => setAdding(false)} />}
      {giver && <GiveClass from={giver} onClose={() => setGiver(null)} />}
    </Card>
  )
}
