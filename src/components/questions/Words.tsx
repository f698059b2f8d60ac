import type { ReactNode } from 'react'

/** A question's, a choice's or an explanation's text. */
export function Words({ text }: { text: string }): ReactNode {
  return text
}
