'use client'
import { useState, type FormEvent, type ReactNode } from 'react'
import { Done, Secret } from '@/components/account/Card'
import { Button } from '@/components/ui/Button'
import { Choices } from '@/components/ui/Choices'
import { Dialog } from '@/components/ui/Dialog'
import { note, stack } from '@/components/ui/layout'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { Person } from '@/lib/owner/owner-api'
import { ownerApi, useAct, usePeople } from './queries'

const MOST_OFFERED = 12
const SIGN_IN = 'They sign in with it under Account, where they can choose one of their own.'

export const RESETS = {
  password: {
    action: 'Reset password',
    before: 'Their password will stop working, and their devices will be signed out.',
    after: SIGN_IN,
  },
  pin: {
    action: 'Reset PIN',
    before:
      'This is for a device that they locked when they handed it to pupils. Their old PIN will stop working.',
    after: 'On that device they press Grown-up’s PIN, and type this.',
  },
  'recovery-code': {
    action: 'New recovery code',
    before:
      'This is for somebody whose browser has forgotten them. Any code that they have will stop working.',
    after: 'They type it under Account, in the browser that they want to use.',
  },
}
export type ResetAct = keyof typeof RESETS

function HandOn({ secret, use, onClose }: { secret: string; use: string; onClose(): void }): ReactNode {
  return (
    <>
      <Secret>{secret}</Secret>
      <p>{use} It is shown only this once.</p>
      <Button autoFocus onClick={onClose}>
        Done
      </Button>
    </>
  )
}

export function Reset({
  person,
  act,
  onClose,
}: {
  person: Person
  act: ResetAct
  onClose(): void
}): ReactNode {
  const { action, before, after } = RESETS[act]
  const reset = useAct(() => ownerApi.actOn(person.id, act))
  return (
    <Dialog title={`${action}: ${person.name}`} onClose={onClose}>
      {reset.data?.secret ? (
        <HandOn secret={reset.data.secret} use={after} onClose={onClose} />
      ) : (
        <>
          <p>{before}</p>
          <ErrorText error={reset.error} />
          <Button look="solid" onClick={() => reset.mutate(undefined)}>
            Go ahead
          </Button>
        </>
      )}
    </Dialog>
  )
}

export function NewAccount({ onClose }: { onClose(): void }): ReactNode {
  const [username, setUsername] = useState('')
  const add = useAct((name: string) => ownerApi.addAccount(name))
  const submit = (event: FormEvent): void => {
    event.preventDefault()
    add.mutate(username)
  }
  return (
    <Dialog title="Add a teacher" onClose={onClose}>
      {add.data ? (
        <HandOn
          secret={add.data.secret}
          use={`This is the password of ${username}. ${SIGN_IN}`}
          onClose={onClose}
        />
      ) : (
        <form className={stack} onSubmit={submit}>
          <p>This makes an account, and approves it as a teacher’s.</p>
          <TextField
            label="Their username"
            data-autofocus
            autoCapitalize="none"
            value={username}
            onChange={({ target }) => setUsername(target.value)}
          />
          <ErrorText error={add.error} />
          <Button type="submit" look="solid">
            Make the account
          </Button>
        </form>
      )}
    </Dialog>
  )
}

export function GiveClass({ from, onClose }: { from: Person; onClose(): void }): ReactNode {
  const [classId, setClassId] = useState(from.classes[0]?.id ?? '')
  const [search, setSearch] = useState('')
  const [chosenId, choose] = useState('')
  const others = usePeople(search).data?.people.filter(({ id }) => id !== from.id) ?? []
  const offered = others.slice(0, MOST_OFFERED)
  const chosen = offered.find(({ id }) => id === chosenId)
  const give = useAct((to: Person) => ownerApi.giveClass(classId, to.id))
  return (
    <Dialog title="Give a class to another teacher" onClose={onClose}>
      {give.isSuccess ? (
        <>
          <Done>
            The class has gone to <bdi>{give.variables.name}</bdi>.
          </Done>
          <Button autoFocus onClick={onClose}>
            Done
          </Button>
        </>
      ) : (
        <>
          <Choices
            legend="Class"
            choices={from.classes.map(({ id, name }) => ({ value: id, label: name }))}
            value={classId}
            onChange={setClassId}
          />
          {(search !== '' || others.length > MOST_OFFERED) && (
            <TextField
              label="Find a teacher"
              type="search"
              maxLength={LIMITS.searchLength}
              value={search}
              onChange={({ target }) => setSearch(target.value)}
            />
          )}
          {offered.length > 0 ? (
            <Choices
              legend="New teacher"
              choices={offered.map(({ id, name }) => ({ value: id, label: name }))}
              value={chosenId}
              onChange={choose}
            />
          ) : (
            <p>There is nobody to give it to. Add a teacher first.</p>
          )}
          <p className={note}>
            The pupils keep their cards and records. <bdi>{from.name}</bdi> will no longer see the class, and
            its room is closed.
          </p>
          <ErrorText error={give.error} />
          <Button look="solid" disabled={!chosen} onClick={() => chosen && give.mutate(chosen)}>
            Give the class
          </Button>
        </>
      )}
    </Dialog>
  )
}
