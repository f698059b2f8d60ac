'use client'
import { useMutation, useQueryClient } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Button, LinkButton } from '@/components/ui/Button'
import { Notice } from '@/components/ui/Notice'
import { ErrorText } from '@/components/ui/TextField'
import { rich } from '@/components/ui/rich'
import { t } from '@/lib/language/words'
import { ownerApi } from './queries'

/** It takes a press, so that a program which previews links cannot use one up. */
export function Claim({ token }: { token: string }): ReactNode {
  const client = useQueryClient()
  const claim = useMutation({
    mutationFn: () => ownerApi.claim(token),
    async onSuccess() {
      await client.invalidateQueries()
      history.replaceState(null, '', location.pathname)
      dispatchEvent(new Event('hashchange'))
    },
  })
  return (
    <Notice
      picture="old-key"
      title={t('Do you run this arcade?')}
      text={t(
        'Its owner looks after backups and passwords, and chooses who may do what. Use a browser of your own, and not one that pupils share.',
      )}
    >
      <Button look="solid" size="large" onClick={() => claim.mutate()}>
        {t('Become the owner')}
      </Button>
      <ErrorText error={claim.error} />
    </Notice>
  )
}

export function NotOwner(): ReactNode {
  return (
    <Notice
      picture="locked"
      title={t('This is for whoever runs the arcade')}
      text={
        <>
          {rich(
            'If that is you, sign in, or open the link that the arcade printed when it started. For a new link, run <code>npx abacade owner</code> on the arcade’s computer.',
            { code: <code /> },
          )}
        </>
      }
    >
      <LinkButton href="/account" picture="key">
        {t('Sign in')}
      </LinkButton>
    </Notice>
  )
}
