'use client'
import { useMutation } from '@tanstack/react-query'
import { useRouter } from 'next/navigation'
import { useState, type FormEvent, type ReactNode } from 'react'
import { css } from '@styled/css'
import { api } from '@/components/data/api'
import { Button } from '@/components/ui/Button'
import { stack } from '@/components/ui/layout'
import { ErrorText, TextField } from '@/components/ui/TextField'

const codeInput = css({
  minH: '14',
  fontSize: '2xl',
  fontWeight: 'black',
  letterSpacing: 'wider',
  textTransform: 'uppercase',
})

export function JoinBox(): ReactNode {
  const router = useRouter()
  const [typed, setTyped] = useState('')
  const knock = useMutation({
    mutationFn: (code: string) =>
      code.trim() ? api.door(code) : Promise.reject(new Error("Type the code from the host's screen.")),
    onSuccess: ({ code }) => router.push(`/join/${code}`),
  })
  const submit = (event: FormEvent): void => {
    event.preventDefault()
    knock.mutate(typed)
  }
  return (
    <form className={stack} onSubmit={submit}>
      <div className={css({ display: 'flex', alignItems: 'end', gap: '2' })}>
        <TextField
          label="Room code"
          placeholder="WOLF-42"
          maxLength={32}
          autoCapitalize="characters"
          autoCorrect="off"
          spellCheck={false}
          enterKeyHint="go"
          className={codeInput}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        <Button type="submit" look="solid" size="large" disabled={knock.isPending}>
          Join
        </Button>
      </div>
      <ErrorText error={knock.error} />
    </form>
  )
}
