'use client'
import { useMutation } from '@tanstack/react-query'
import { useRouter } from 'next/navigation'
import type { ReactNode } from 'react'
import { Button } from '@/components/ui/Button'
import { Loading, Notice } from '@/components/ui/Notice'
import { ErrorText } from '@/components/ui/TextField'
import { t, worded } from '@/lib/language/words'
import { ROLE_WORDS } from './Colleagues'
import { staffApi, useTeaching } from './queries'

export function Invited({ token }: { token: string }): ReactNode {
  const router = useRouter()
  const { data, error } = useTeaching(['invitation', token], () => staffApi.invitation(token))
  const accept = useMutation({
    mutationFn: () => staffApi.accept(token),
    onSuccess: ({ classId }) => router.replace(`/classes/${classId}`),
  })
  if (!data)
    return error ? (
      <Notice picture="envelope" title={t('This invitation does not work')} text={worded(error.message)} />
    ) : (
      <Loading />
    )
  return (
    <Notice
      picture="envelope"
      title={t('You are invited to {className}', { className: data.className })}
      text={worded(ROLE_WORDS[data.role].hint)}
    >
      <Button look="solid" size="large" icon="check" onClick={() => accept.mutate()}>
        {t('Accept')}
      </Button>
      <ErrorText error={accept.error} />
    </Notice>
  )
}
