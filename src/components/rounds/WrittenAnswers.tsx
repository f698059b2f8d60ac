'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { chip } from '@styled/recipes'
import { Button } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { Icon } from '@/components/ui/Icon'
import { note } from '@/components/ui/layout'
import { t } from '@/lib/language/words'
import { useRounds } from './Provider'

const row = css({
  display: 'flex',
  alignItems: 'center',
  gap: '2',
  minH: '12',
  borderTop: '1px solid {colors.line}',
})

/** For the host, behind a button, since their screen may be on the wall. */
export function WrittenAnswers(): ReactNode {
  const { view, own, accept } = useRounds()
  const [openAt, setOpenAt] = useState<number | null>(null)
  // A lone player's answer is on their screen already.
  if (!view.written?.length || (own && view.reveal?.playerCount === 1)) return null
  return (
    <>
      <Button size="small" onClick={() => setOpenAt(view.at)}>
        {t('What they typed')}
      </Button>
      {openAt === view.at && (
        <Dialog title={t('What they typed')} onClose={() => setOpenAt(null)}>
          <p className={note}>{t('An answer that you accept is right for everybody who gave it.')}</p>
          <ul>
            {view.written.map(({ text, count, isRight }) => (
              <li key={text} className={row}>
                <span className={chip()}>
                  <Icon name="people" size="1em" /> {count}
                </span>
                <bdi className={css({ flex: '1', fontWeight: 'black', overflowWrap: 'anywhere' })}>
                  {text}
                </bdi>
                {isRight ? (
                  <span data-tint="green" className={chip()}>
                    <Icon name="check" size="1em" /> {t('Right')}
                  </span>
                ) : (
                  <Button size="small" aria-label={t('Accept {text}', { text })} onClick={() => accept(text)}>
                    {t('Accept')}
                  </Button>
                )}
              </li>
            ))}
          </ul>
        </Dialog>
      )}
    </>
  )
}
