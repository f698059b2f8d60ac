import 'katex/dist/katex-swap.min.css'
import { useMemo, type ReactNode } from 'react'
import { css } from '@styled/css'
import { renderTex } from '@/lib/notation/render'
import { stretchesOf, type Stretch } from '@/lib/notation/stretches'
import { spoken } from '@/lib/questions/spoken'

/** It stays on its formula's line. */
const PUNCTUATION = /^[.,;:?!)]{1,3}/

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

function Formula({ source, tex, after }: Required<Stretch> & { after: string }): ReactNode {
  const isDisplay = source.startsWith('$')
  const html = useMemo(() => renderTex(tex, isDisplay), [tex, isDisplay])
  if (html === undefined) return source + after
  return (
    <span className={css({ whiteSpace: 'nowrap' })}>
      <span
        role="img"
        aria-label={spoken(source)}
        dir="ltr"
        data-display={isDisplay || undefined}
        className={formula}
        dangerouslySetInnerHTML={{ __html: html }}
      />
      {after}
    </span>
  )
}

export function Notation({ text }: { text: string }): ReactNode {
  const stretches = stretchesOf(text)
  return stretches.map(({ source, tex }, at) => {
    if (!tex) return at > 0 ? source.replace(PUNCTUATION, '') : source
    const [after = ''] = PUNCTUATION.exec(stretches[at + 1]?.source ?? '') ?? []
    return <Formula key={at} {...{ source, tex, after }} />
  })
}
