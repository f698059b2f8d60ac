'use client'
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { input } from '@styled/recipes'
import { Button } from '@/components/ui/Button'
import { NumberPad } from '@/components/ui/NumberPad'
import { playSound } from '@/components/ui/sound'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { host } from '@/lib/language/current'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { PAD_KEYS } from '@/lib/questions/question'
import { shownText } from '@/lib/questions/shown'
import type { AnswerProps } from './answering'

const TYPING_PAUSE_MS = 700
const LONGEST_NUMBER = 30
const SIGNS = {
  '-': { face: '−', name: phrase('Minus') },
  '.': { face: '.', name: phrase('Decimal point') },
  '/': { face: '/', name: phrase('Fraction line') },
  ' ': { face: '␣', name: phrase('Space') },
}

// At the top, where a phone's keyboard does not cover it.
const form = css({ display: 'flex', flexDirection: 'column', gap: '2', flex: '1', minH: '0', p: '4px' })
const row = css({ display: 'flex', alignItems: 'center', gap: '1.5', fontWeight: 'black' })
const box = css({
  minH: '14',
  fontSize: '1.3em',
  '&[inputmode=none]': { minH: '12', fontSize: '1.8em', textAlign: 'center' },
})

/** A box for words, or one for a number with its own keys under it. */
export function Typing({ question, draft, onDraft, onAnswer }: AnswerProps): ReactNode {
  const { kind, answerLanguage, marking, padKeys = PAD_KEYS } = question
  const isNumber = kind === 'number'
  const longest = isNumber ? LONGEST_NUMBER : LIMITS.questionTextLength
  const { maths } = host.abacadeTranslator ?? {}
  const point = maths?.point ?? '.'
  // A deck's numbers are as its author wrote them, so there marking is left to tell what a comma means.
  const own = isNumber && question.isBuiltIn ? maths : undefined
  const [typed, setTyped] = useState(typeof draft === 'string' ? draft.replace('.', own?.point ?? '.') : '')
  const given = own?.read(typed, padKeys.includes('.')) ?? typed
  const keepDraft = useEffectEvent(() => given.trim() !== (draft ?? '') && onDraft?.(given))
  useEffect(() => {
    // Against the clock, a number's last digit must not be left waiting.
    const timer = setTimeout(keepDraft, isNumber ? 0 : TYPING_PAUSE_MS)
    return () => clearTimeout(timer)
  }, [typed, isNumber])
  const send = (): void => void (typed.trim() && onAnswer?.(given))
  const press = (change: (before: string) => string): void => {
    playSound('bead')
    setTyped((before) => change(before).slice(0, longest))
  }
  const signs = isNumber ? [...padKeys, ...(padKeys.includes('/') ? [' ' as const] : [])] : []
  return (
    <form className={form} onSubmit={(event) => (event.preventDefault(), send())}>
      <div dir={isNumber ? 'ltr' : undefined} className={row}>
        <input
          aria-label={t('Your answer')}
          placeholder={isNumber ? '?' : t('Type your answer')}
          value={typed}
          maxLength={longest}
          dir={isNumber ? 'ltr' : 'auto'}
          lang={answerLanguage ?? undefined}
          inputMode={isNumber ? 'none' : undefined}
          autoFocus
          autoComplete="off"
          autoCapitalize="none"
          autoCorrect="off"
          spellCheck={false}
          enterKeyHint="send"
          className={cx(input(), box)}
          onChange={({ target }) => setTyped(target.value)}
        />
        {marking?.unit && (
          <bdi className={css({ px: '1', fontSize: '1.3em' })}>{shownText(marking.unit, question)}</bdi>
        )}
        {signs.map((sign) => (
          <Button
            key={sign}
            size="icon"
            aria-label={worded(SIGNS[sign].name)}
            data-presses="many"
            className={css({ minH: '12', fontSize: '1.3em' })}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => press((before) => before + (sign === '.' ? point : sign))}
          >
            {sign === '.' ? point : SIGNS[sign].face}
          </Button>
        ))}
        {!isNumber && (
          <Button type="submit" look="solid" size="large" disabled={!typed.trim()}>
            {t('Send')}
          </Button>
        )}
      </div>
      {isNumber && (
        <NumberPad
          onDigit={(digit) => press((before) => before + digit)}
          onBackspace={() => press((before) => before.slice(0, -1))}
          onEnter={send}
        />
      )}
    </form>
  )
}
