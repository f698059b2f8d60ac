import { lazy, Suspense, type ReactNode } from 'react'
import { hasNotation } from '@/lib/notation/stretches'

interface WordsProps {
  text: string
}

const AsWritten = ({ text }: WordsProps): ReactNode => text

// A question must not be lost because its renderer could not be fetched.
const Notation = lazy(() =>
  import('./Notation').then(
    (loaded) => ({ default: loaded.Notation }),
    () => ({ default: AsWritten }),
  ),
)

/** A question's, a choice's or an explanation's text. The renderer of notation is fetched when a text first has some. */
export function Words({ text }: WordsProps): ReactNode {
  if (!hasNotation(text)) return text
  return (
    <Suspense fallback="…">
      <Notation text={text} />
    </Suspense>
  )
}
