'use client'
import { useEffect, useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Picture } from '@/components/ui/Picture'
import { t } from '@/lib/language/words'

const LOOK_MS = 3000

/** Where a word to spell cannot be spoken, it is shown and then covered. */
export function Glimpse({ word }: { word: string }): ReactNode {
  const [isShown, setShown] = useState(true)
  useEffect(() => {
    const timer = setTimeout(() => setShown(false), LOOK_MS)
    return () => clearTimeout(timer)
  }, [])
  return (
    <p
      role="status"
      className={css({
        display: 'flex',
        alignItems: 'center',
        gap: '0.4em',
        minH: '2.6em',
        fontWeight: 'black',
      })}
    >
      <Picture name={isShown ? 'eyes' : 'see-no-evil-monkey'} size="2em" />
      {isShown ? <bdi className={css({ fontSize: '2em' })}>{word}</bdi> : t('Now type it.')}
    </p>
  )
}
