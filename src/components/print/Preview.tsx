'use client'
import { useEffect, useRef, useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { t } from '@/lib/language/words'
import type { Printout } from '@/lib/print/shapes'
import type { Typesetter } from '@/lib/print/typesetter'
import { PageDrawing } from './PageDrawing'

export interface PreviewProps {
  printout: Printout
  type: Typesetter
  /** Shows each sheet's front beside its back. */
  isTwoSided?: boolean
}

const desk = css({
  display: 'grid',
  gap: { base: '2', md: '4' },
  alignContent: 'start',
  gridAutoRows: 'max-content',
  minH: '0',
  maxH: { base: '60dvh', md: 'none' },
  overflowY: 'auto',
  p: { base: '2', md: '4' },
  bg: 'sunken',
  border: '2px solid {colors.line}',
  borderRadius: 'control',
  gridTemplateColumns: 'minmax(0, 1fr)',
  '&[data-two-sided]': { gridTemplateColumns: 'repeat(2, minmax(0, 1fr))' },
})
const paper = css({ bg: 'white', boxShadow: 'resting', overflow: 'hidden' })
const caption = css({ textStyle: 'note', textAlign: 'center', mt: '1' })

/** Every page has its place, but only those in or near view are made and drawn. */
export function Preview({ printout, type, isTwoSided }: PreviewProps): ReactNode {
  const { pageCount, size } = printout
  const scroller = useRef<HTMLElement>(null)
  const [inView, setInView] = useState<ReadonlySet<number>>(new Set())
  useEffect(() => {
    const root = scroller.current
    if (!root) return
    const pages = [...root.children]
    const seen = new Set<number>()
    const observer = new IntersectionObserver(
      (entries) => {
        for (const { target, isIntersecting } of entries)
          seen[isIntersecting ? 'add' : 'delete'](pages.indexOf(target))
        setInView(new Set(seen))
      },
      { root, rootMargin: '50% 0px' },
    )
    for (const page of pages) observer.observe(page)
    return () => observer.disconnect()
  }, [pageCount])
  return (
    <section
      ref={scroller}
      aria-label={t('Preview')}
      tabIndex={0}
      data-two-sided={isTwoSided || undefined}
      className={desk}
    >
      {Array.from({ length: pageCount }, (_, index) => (
        <figure key={index}>
          <div className={paper} style={{ aspectRatio: size.width / size.height }}>
            {inView.has(index) && <PageDrawing printout={printout} index={index} type={type} />}
          </div>
          <figcaption className={caption}>
            {isTwoSided
              ? index % 2
                ? t('Sheet {number}, back', { number: Math.floor(index / 2) + 1 })
                : t('Sheet {number}, front', { number: Math.floor(index / 2) + 1 })
              : t('Page {number} of {pageCount}', { number: index + 1, pageCount })}
          </figcaption>
        </figure>
      ))}
    </section>
  )
}
