'use client'
import { useState, type FormEvent, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { Confirm } from '@/components/ui/Dialog'
import { note } from '@/components/ui/layout'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { Card, Done } from './Card'
import type { useRecover } from './mutations'
import { useMakeCode, useRecovery } from './recovery'
import { RecoveryDialog } from './RecoveryDialog'

function MakeCode(): ReactNode {
  const { isNeeded, madeAt } = useRecovery().data ?? {}
  const [isAsking, setAsking] = useState(false)
  const make = useMakeCode()
  return (
    <>
      {(isNeeded || madeAt) && (
        <Button picture="printer" onClick={() => (madeAt ? setAsking(true) : make.mutate())}>
          {madeAt ? 'Replace my recovery code' : 'Get a recovery code'}
        </Button>
      )}
      <ErrorText error={make.error} />
      {isAsking && madeAt && (
        <Confirm
          title="Replace your recovery code?"
          action="Replace it"
          onClose={() => setAsking(false)}
          onConfirm={() => make.mutate()}
        >
          The one from {new Date(madeAt).toLocaleDateString()} will stop working.
        </Confirm>
      )}
      {make.data && <RecoveryDialog code={make.data.code} onClose={make.reset} />}
    </>
  )
}

export function RecoveryCard({ recover }: { recover: ReturnType<typeof useRecover> }): ReactNode {
  const [code, setCode] = useState('')
  const submit = (event: FormEvent): void => {
    event.preventDefault()
    recover.mutate(code, { onSuccess: () => setCode('') })
  }
  return (
    <Card picture="ring-buoy" heading="Recovery code">
      <form className={css({ display: 'flex', alignItems: 'end', gap: '2' })} onSubmit={submit}>
        <TextField
          label="Your printed code"
          autoCapitalize="characters"
          spellCheck={false}
          maxLength={40}
          value={code}
          onChange={({ target }) => setCode(target.value)}
        />
        <Button type="submit" className={css({ h: '12' })}>
          Use it
        </Button>
      </form>
      <ErrorText error={recover.error} />
      {recover.isSuccess && <Done>Your classes, decks and players are in this browser now.</Done>}
      <p className={note}>
        It brings the classes and decks of a teacher with no account to this browser. What is here already
        joins them.
      </p>
      <MakeCode />
    </Card>
  )
}
