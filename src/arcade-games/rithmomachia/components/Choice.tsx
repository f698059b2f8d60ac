import { useEffect, useRef, type ReactNode } from 'react'
import { Button, css, IconButton, phrase, t, worded, wordedMaths } from 'abacade/sdk'
import type { Question } from './questions'
import type { Draft } from './use-draft'

const WORDS = {
  capture: {
    title: phrase('Capture!'),
    hint: phrase('Tap a sum to take the piece.'),
    pass: null,
    tint: 'red',
  },
  ambush: {
    title: phrase('Ambush!'),
    hint: phrase('Two helpers can take a piece without moving.'),
    pass: phrase('No ambush'),
    tint: 'blue',
  },
  harmony: {
    title: phrase('Harmony!'),
    hint: phrase('Declare it. If it lasts one turn, you win.'),
    pass: phrase('Not now'),
    tint: 'purple',
  },
}

// Only the options scroll, so that Back is always in view.
const frame = css({ display: 'flex', flexDir: 'column', gap: '0.2em', minH: '0', animation: 'rise 160ms' })
const heading = css({ display: 'flex', alignItems: 'center', justifyContent: 'space-between', gap: '0.3em' })
const buttons = css({
  display: 'flex',
  flexWrap: 'wrap',
  gap: '0.55em',
  p: '5px',
  mx: '-5px',
  overflowY: 'auto',
  '& > *': { flex: '1 1 8em', maxW: 'full', px: '0.2em', fontSize: '1em' },
})
const option = css({
  flexDir: 'column',
  gap: '0',
  py: '0.35em',
  '& > b': { fontSize: '1.1em', fontWeight: 'black' },
  '& > small': { fontSize: '0.85em' },
})

/** Offers the ways to capture, ambush or declare. It borrows the focus, and gives it back to the board. */
export function Choice({ question, draft }: { question: Question; draft: Draft }): ReactNode {
  const { title, hint, pass, tint } = WORDS[question.part]
  const group = useRef<HTMLDivElement>(null)
  useEffect(() => {
    const opener = document.activeElement
    group.current?.lastElementChild?.querySelector('button')?.focus()
    return () => {
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus()
    }
  }, [])
  return (
    <div
      ref={group}
      role="group"
      aria-label={`${worded(title)} ${worded(hint)}`}
      data-tint={tint}
      className={frame}
      onKeyDown={(event) => {
        if (event.key !== 'Escape') return
        event.preventDefault()
        draft.cancel()
      }}
    >
      <div className={heading}>
        <p>
          <b className={css({ color: 'tint.ink', fontSize: '1.25em', fontWeight: 'black' })}>
            {worded(title)}
          </b>{' '}
          {worded(hint)}
        </p>
        <IconButton look="soft" icon="undo" label={t('Back')} onClick={draft.cancel} />
      </div>
      <div className={buttons}>
        {question.options.map((each) => (
          <Button
            key={each.sum + each.detail}
            look="solid"
            className={option}
            onFocus={() => draft.pointAt(each)}
            onMouseMove={() => draft.pointedAt === each || draft.pointAt(each)}
            onClick={() => draft.answer(each)}
          >
            <b dir="ltr">{wordedMaths(each.sum)}</b> <small>{each.detail}</small>
          </Button>
        ))}
        {pass && <Button onClick={() => draft.answer()}>{worded(pass)}</Button>}
      </div>
    </div>
  )
}
