'use client'
import { useMutation } from '@tanstack/react-query'
import { useSearchParams } from 'next/navigation'
import { useState, type FormEvent, type ReactNode } from 'react'
import type { SignInOptions } from '@/lib/arcade/client/account-api'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { Button } from '@/components/ui/Button'
import { Choices } from '@/components/ui/Choices'
import { note, stack } from '@/components/ui/layout'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { Card } from './Card'
import { accountApi, useSignIn, useSignUp } from './mutations'
import { PasswordField } from './PasswordField'

const CLOSED = phrase('This arcade is not taking new accounts.')

/** The code comes from the address bar, where anybody could write, so it is never shown itself. */
function explain(code: string): string {
  if (code === 'not-allowed') return t('{closed} You can still play as a guest.', { closed: worded(CLOSED) })
  if (code === 'limit-reached')
    return t(
      "An account can have {playersPerUser} players, and with this device's it would have more. Remove some first.",
      { playersPerUser: LIMITS.playersPerUser },
    )
  return t(
    'That sign-in did not work. It may have been cancelled, or the arcade may have no internet. Try again.',
  )
}

function ProviderButtons({ providers }: Pick<SignInOptions, 'providers'>): ReactNode {
  const start = useMutation({
    mutationFn: (id: string) => accountApi.startSignIn(id),
    onSuccess: (url) => location.assign(url),
  })
  return (
    <>
      <ErrorText error={start.error} />
      {providers.map(({ id, name }) => (
        <Button
          key={id}
          picture="globe-with-meridians"
          disabled={start.isPending}
          onClick={() => start.mutate(id)}
        >
          {t('Continue with {name}', { name })}
        </Button>
      ))}
    </>
  )
}

export function SignInCard({
  options,
  signInOnly,
}: {
  options: SignInOptions
  signInOnly?: boolean
}): ReactNode {
  const providerError = useSearchParams().get('error')
  const [wantsNew, setWantsNew] = useState(false)
  const [username, setUsername] = useState('')
  const [password, setPassword] = useState('')
  const [signIn, signUp] = [useSignIn(), useSignUp()]
  const offersNew = options.signUpsOpen && !signInOnly
  const isNew = wantsNew && offersNew
  const action = isNew ? signUp : signIn
  const submit = (event: FormEvent): void => {
    event.preventDefault()
    // A provider's failure is old news now, and must not come back after a sign-out.
    if (providerError) history.replaceState(null, '', location.pathname)
    action.mutate({ username, password })
  }
  return (
    <Card picture="key" heading={isNew ? t('Make an account') : t('Sign in')}>
      {providerError && <ErrorText error={{ message: explain(providerError) }} />}
      {offersNew && (
        <Choices
          legend={t('Do you have an account here?')}
          choices={[
            { value: false, label: t('Yes, I do') },
            { value: true, label: t('No, I am new') },
          ]}
          value={isNew}
          onChange={setWantsNew}
        />
      )}
      <form className={stack} onSubmit={submit}>
        <TextField
          label={t('Username')}
          autoComplete="username"
          autoCapitalize="none"
          spellCheck={false}
          value={username}
          onChange={(event) => setUsername(event.target.value)}
        />
        <PasswordField label={t('Password')} isNew={isNew} value={password} onChange={setPassword} />
        <ErrorText error={action.error} />
        <Button type="submit" look="solid" size="large" disabled={action.isPending}>
          {isNew ? t('Make my account') : t('Sign in')}
        </Button>
      </form>
      <p className={note}>
        {isNew
          ? t('No email address is needed. Pick a password that you use nowhere else.')
          : t('Forgot your password? Whoever runs this arcade can give you a new one.')}{' '}
        {!options.signUpsOpen && worded(CLOSED)}
      </p>
      <ProviderButtons providers={options.providers} />
    </Card>
  )
}
