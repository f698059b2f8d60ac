import { useState, type ReactNode } from 'react'
import { Button, css, currentLocale, Dialog, ErrorText, phrase, t, TextField, worded } from 'abacade/sdk'
import { useLesson } from '../Provider'
import { LARGEST, MOST_TERMS, parseSum } from '../sum'

const WORDS = {
  showSum: { title: phrase('Show a sum, step by step'), action: phrase('Show it') },
  setTask: { title: phrase('Set a task for everybody'), action: phrase('Set it') },
}

export function SumDialog({ purpose, onClose }: { purpose: keyof typeof WORDS; onClose(): void }): ReactNode {
  const { [purpose]: send, isSending } = useLesson()
  const [text, setText] = useState('')
  const [error, setError] = useState<{ message: string } | null>(null)

  async function submit(): Promise<void> {
    const parsed = parseSum(text)
    const answer = parsed.ok ? await send(text) : parsed
    if (answer.ok) onClose()
    else setError(answer)
  }

  return (
    <Dialog title={worded(WORDS[purpose].title)} onClose={onClose}>
      <form
        className={css({ display: 'grid', gap: '3', fontSize: 'md' })}
        onSubmit={(event) => {
          event.preventDefault()
          void submit()
        }}
      >
        <TextField
          label={t('A number or a sum')}
          placeholder="47 + 38 - 9"
          data-autofocus
          value={text}
          onChange={({ target }) => {
            setText(target.value)
            setError(null)
          }}
        />
        <p className={css({ textStyle: 'note' })}>
          {t('Up to {mostTerms} whole numbers with + and -, staying between 0 and {largest}.', {
            mostTerms: MOST_TERMS,
            largest: LARGEST.toLocaleString(currentLocale()),
          })}
        </p>
        <ErrorText error={error} />
        <Button type="submit" look="solid" size="large" disabled={isSending}>
          {worded(WORDS[purpose].action)}
        </Button>
      </form>
    </Dialog>
  )
}
