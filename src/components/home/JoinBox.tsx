'use client'
import { useMutation } from '@tanstack/react-query'
import { useRouter } from 'next/navigation'
import { useState, type FormEvent, type ReactNode } from 'react'
import { css } from '@styled/css'
import { api } from '@/components/data/api'
import { classApi } from '@/components/pupil/device-user'
import { Button } from '@/components/ui/Button'
import { stack } from '@/components/ui/layout'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { normalizeClassCode } from '@/lib/classes/code'
import { t } from '@/lib/language/words'

const codeInput = css({
  minH: '14',
  fontSize: '2xl',
  fontWeight: 'black',
  letterSpacing: 'wider',
  textTransform: 'uppercase',
})

async function pageFor(typed: string): Promise<string> {
  if (!typed.trim()) throw new Error(t("Type the code from the host's screen, or from your card."))
  // A card's link, perhaps with an address that the arcade no longer has.
  const card = /\/card\/[\w-]+/.exec(typed)?.[0]
  if (card) return card
  return normalizeClassCode(typed)
    ? `/class/${(await classApi.door(typed)).code}`
    : `/join/${(await api.door(typed)).code}`
}

export function JoinBox(): ReactNode {
  const router = useRouter()
  const [typed, setTyped] = useState('')
  const knock = useMutation({
    mutationFn: pageFor,
    onSuccess: (page) => router.push(page),
  })
  const submit = (event: FormEvent): void => {
    event.preventDefault()
    knock.mutate(typed)
  }
  return (
    <form className={stack} onSubmit={submit}>
      <div className={css({ display: 'flex', alignItems: 'end', gap: '2' })}>
        <TextField
          label={t('Room code or class code')}
          placeholder={t('WOLF-42')}
          maxLength={200}
          autoCapitalize="characters"
          autoCorrect="off"
          spellCheck={false}
          enterKeyHint="go"
          className={codeInput}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        <Button type="submit" look="solid" size="large" disabled={knock.isPending}>
          {t('Join')}
        </Button>
      </div>
      <ErrorText error={knock.error} />
    </form>
  )
}
