'use client'
import { useState, type FormEvent, type ReactNode } from 'react'
import { Done, Secret } from '@/components/account/Card'
import { Button } from '@/components/ui/Button'
import { Choices } from '@/components/ui/Choices'
import { Dialog } from '@/components/ui/Dialog'
import { note, stack } from '@/components/ui/layout'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { rich } from '@/components/ui/rich'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import type { Person } from '@/lib/owner/owner-api'
import { ownerApi, useAct, usePeople } from './queries'

const MOST_OFFERED = 12
const SIGN_IN = phrase('They sign in with it under Account, where they can choose one of their own.')

export const RESETS = {
  password: {
    action: phrase('Reset password'),
    before: phrase('Their password will stop working, and their devices will be signed out.'),
    after: SIGN_IN,
  },
  pin: {
    action: phrase('Reset PIN'),
    before: phrase(
      'This is for a device that they locked when they handed it to pupils. Their old PIN will stop working.',
    ),
    after: phrase('On that device they press Grown-up’s PIN, and type this.'),
  },
  'recovery-code': {
    action: phrase('New recovery code'),
    before: phrase(
      'This is for somebody whose browser has forgotten them. Any code that they have will stop working.',
    ),
    after: phrase('They type it under Account, in the browser that they want to use.'),
  },
}
export type ResetAct = keyof typeof RESETS

function HandOn({ secret, use, onClose }: { secret: string; use: string; onClose(): void }): ReactNode {
  return (
    <>
      <Secret>{secret}</Secret>
      <p>{t('{use} It is shown only this once.', { use })}</p>
      <Button autoFocus onClick={onClose}>
        {t('Done')}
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
    <Dialog title={`${worded(action)}: ${worded(person.name)}`} onClose={onClose}>
      {reset.data?.secret ? (
        <HandOn secret={reset.data.secret} use={worded(after)} onClose={onClose} />
      ) : (
        <>
          <p>{worded(before)}</p>
          <ErrorText error={reset.error} />
          <Button look="solid" onClick={() => reset.mutate(undefined)}>
            {t('Go ahead')}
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
    <Dialog title={t('Add a teacher')} onClose={onClose}>
      {add.data ? (
        <HandOn
          secret={add.data.secret}
          use={t('This is the password of {username}. {signIn}', { username, signIn: worded(SIGN_IN) })}
          onClose={onClose}
        />
      ) : (
        <form className={stack} onSubmit={submit}>
          <p>{t('This makes an account, and approves it as a teacher’s.')}</p>
          <TextField
            label={t('Their username')}
            data-autofocus
            autoCapitalize="none"
            value={username}
            onChange={({ target }) => setUsername(target.value)}
          />
          <ErrorText error={add.error} />
          <Button type="submit" look="solid">
            {t('Make the account')}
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
    <Dialog title={t('Give a class to another teacher')} onClose={onClose}>
      {give.isSuccess ? (
        <>
          <Done>
            {rich('The class has gone to {name}.', { name: <bdi>{worded(give.variables.name)}</bdi> })}
          </Done>
          <Button autoFocus onClick={onClose}>
            {t('Done')}
          </Button>
        </>
      ) : (
        <>
          <Choices
            legend={t('Class')}
            choices={from.classes.map(({ id, name }) => ({ value: id, label: name }))}
            value={classId}
            onChange={setClassId}
          />
          {(search !== '' || others.length > MOST_OFFERED) && (
            <TextField
              label={t('Find a teacher')}
              type="search"
              maxLength={LIMITS.searchLength}
              value={search}
              onChange={({ target }) => setSearch(target.value)}
            />
          )}
          {offered.length > 0 ? (
            <Choices
              legend={t('New teacher')}
              choices={offered.map(({ id, name }) => ({ value: id, label: name }))}
              value={chosenId}
              onChange={choose}
            />
          ) : (
            <p>{t('There is nobody to give it to. Add a teacher first.')}</p>
          )}
          <p className={note}>
            {rich(
              'The pupils keep their cards and records. {name} will no longer see the class, and its room is closed.',
              { name: <bdi>{worded(from.name)}</bdi> },
            )}
          </p>
          <ErrorText error={give.error} />
          <Button look="solid" disabled={!chosen} onClick={() => chosen && give.mutate(chosen)}>
            {t('Give the class')}
          </Button>
        </>
      )}
    </Dialog>
  )
}
