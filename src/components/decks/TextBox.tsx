import type { ComponentProps, ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { input } from '@styled/recipes'
import { LIMITS } from '@/lib/arcade/protocol/limits'

const box = cx(
  input(),
  css({ display: 'block', minW: '0', py: '2', fieldSizing: 'content', resize: 'vertical' }),
)

/** For a question, an answer or a choice. It grows with its text. */
export function TextBox(props: ComponentProps<'textarea'>): ReactNode {
  return <textarea rows={1} dir="auto" maxLength={LIMITS.questionTextLength} className={box} {...props} />
}
