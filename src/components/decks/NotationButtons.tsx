'use client'
import { useRef, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { stack } from '@/components/ui/layout'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'

/** What is selected goes between `before` and `after`. Otherwise `sample` does, ready to be typed over. */
const FORMS = [
  { name: phrase('Fraction'), face: '½', before: '\\frac{', sample: '1', after: '}{2}' },
  { name: phrase('Power'), face: 'x²', before: '{', sample: 'x', after: '}^{2}' },
  { name: phrase('Root'), face: '√', before: '\\sqrt{', sample: '9', after: '}' },
]

// Beside the first box's label.
const tools = css({ position: 'absolute', top: '-2.5', insetEnd: '0', display: 'flex', fontSize: 'lg' })
const frame = cx(stack, css({ position: 'relative', '& > label:first-child > span': { mb: '3' } }))

function insert(box: HTMLTextAreaElement, { before, sample, after }: (typeof FORMS)[number]): void {
  const { value, selectionStart: start, selectionEnd: end } = box
  const earlier = value.slice(0, start)
  const isInside =
    earlier.lastIndexOf('\\(') > earlier.lastIndexOf('\\)') || earlier.split('$$').length % 2 === 0
  const [opening, closing] = isInside ? [before, after] : [`\\(${before}`, `${after}\\)`]
  const middle = value.slice(start, end) || sample
  box.focus()
  // Nothing newer keeps the box's undo and its limit.
  document.execCommand('insertText', false, opening + middle + closing)
  box.setSelectionRange(start + opening.length, start + opening.length + middle.length)
}

/** Text boxes, with buttons that write notation into whichever of them was used last. */
export function NotationButtons({ children }: { children: ReactNode }): ReactNode {
  const whole = useRef<HTMLDivElement>(null)
  const lastUsed = useRef<HTMLTextAreaElement>(null)
  const write = (form: (typeof FORMS)[number]): void => {
    const box = lastUsed.current?.isConnected ? lastUsed.current : whole.current?.querySelector('textarea')
    if (box) insert(box, form)
  }
  return (
    <div
      ref={whole}
      className={frame}
      onFocus={({ target }) => {
        if (target instanceof HTMLTextAreaElement) lastUsed.current = target
      }}
    >
      {children}
      <div role="group" aria-label={t('Maths')} className={tools}>
        {FORMS.map((form) => (
          <Button
            key={form.name}
            look="ghost"
            size="icon"

            title={worded(form.name)}
            onClick={() => write(form)}
          >
            <span aria-hidden>{form.face}</span>
            <span className={css({ srOnly: true })}>{worded(form.name)}</span>
          </Button>
        ))}
      </div>
    </div>
  )
}
