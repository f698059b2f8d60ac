'use client'
import { useRef, useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { t } from '@/lib/language/words'
import { Button } from './Button'

export function CopyLink({ url }: { url: string }): ReactNode {
  const link = useRef<HTMLParagraphElement>(null)
  const [isCopied, setCopied] = useState(false)
  // The clipboard API is withheld over plain http; copying a selection is not.
  const copy = (): void => {
    if (link.current) getSelection()?.selectAllChildren(link.current)
    setCopied(document.execCommand('copy'))
  }
  return (
    <>
      <p ref={link} className={css({ w: 'full', overflowWrap: 'anywhere', userSelect: 'all' })}>
        {url}
      </p>
      <Button icon={isCopied ? 'check' : undefined} picture={isCopied ? undefined : 'link'} onClick={copy}>
        {isCopied ? t('Copied') : t('Copy the link')}
      </Button>
    </>
  )
}
