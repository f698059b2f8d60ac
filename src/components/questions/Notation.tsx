import 'katex/dist/katex-swap.min.css'
import { useMemo, type ReactNode } from 'react'
import { css } from '@styled/css'
import { renderTex } from '@/lib/notation/render'
import { stretchesOf } from '@/lib/notation/stretches'
import { spoken } from '@/lib/questions/spoken'

// KaTeX's own rules are outside every layer, so only what is important overrules them.
const formula = css({
  display: 'inline-block',
  maxW: 'full',
  p: '0.15em 0.05em',
  // Whatever it is told to do, it draws on nothing else.
  overflow: 'clip',
  whiteSpace: 'normal',
  overflowWrap: 'normal',
  '&[data-display]': { display: 'block', overflowX: 'auto' },
  '& .katex': { font: 'inherit !important' },
  '& .katex-display': { my: '0.2em !important' },
  '& .mathnormal': { fontWeight: 'bold' },
  '& .frac-line': { borderBottomWidth: '0.08em !important' },
})

function Formula({ source, tex }: { source: string; tex: string }): ReactNode {
  const isDisplay = source.startsWith('$')
  const html = useMemo(() => renderTex(tex, isDisplay), [tex, isDisplay])
  if (html === undefined) return source
  return (
    <span
      role="img"
      aria-label={spoken(source)}
      dir="ltr"
      data-display={isDisplay || undefined}
      className={formula}
      dangerouslySetInnerHTML={{ __html: html }}
    />
  )
}

export function Notation({ text }: { text: string }): ReactNode {
  return stretchesOf(text).map(({ source, tex }, at) =>
    tex ? <Formula key={at} source={source} tex={tex} /> : source,
  )
}
