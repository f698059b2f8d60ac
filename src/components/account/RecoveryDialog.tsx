'use client'
import type { ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { download } from '@/components/ui/download'
import { cluster, heading } from '@/components/ui/layout'
import { rich } from '@/components/ui/rich'
import { currentLocale } from '@/lib/language/current'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { Secret } from './Card'

const TITLE = phrase('Your Abacade recovery code')
const paper = css({ display: 'none', _print: { display: 'grid', gap: '6', p: '10', color: 'black' } })
// Whatever page it was opened on, such as a class with its pupils' names, stays off the paper.
const ALONE_ON_PAPER = '@media print { body > :not([data-paper]) { display: none !important } }'

export function RecoveryDialog({ code, onClose }: { code: string; onClose(): void }): ReactNode {
  const use = t(
    'In any browser, open {origin}/account and type it under “Recovery code”. Whoever has it can open your classes and decks, so keep it from pupils.',
    { origin: location.origin },
  )
  return (
    <Dialog title={worded(TITLE)} onClose={onClose}>
      <Secret>{code}</Secret>
      <p>
        {rich('<strong>Print it or write it down now.</strong> It is shown only this once.', {
          strong: <strong />,
        })}
      </p>
      <p className={css({ overflowWrap: 'anywhere' })}>{use}</p>
      <div className={cluster}>
        <Button look="solid" picture="printer" onClick={() => print()}>
          {t('Print')}
        </Button>
        <Button
          picture="inbox-tray"
          onClick={() =>
            download('abacade-recovery-code.txt', 'text/plain', `${worded(TITLE)}\n\n${code}\n\n${use}\n`)
          }
        >
          {t('Save as a file')}
        </Button>
        <Button onClick={onClose}>{t('I have kept it')}</Button>
      </div>
      {createPortal(
        <div data-paper className={paper}>
          <style>{ALONE_ON_PAPER}</style>
          <h1 className={heading}>{worded(TITLE)}</h1>
          <Secret>{code}</Secret>
          <p>{use}</p>
          <p>
            {t('It works until you make a newer code or an account. Printed on {toLocaleDateString}.', {
              toLocaleDateString: new Date().toLocaleDateString(currentLocale()),
            })}
          </p>
        </div>,
        document.body,
      )}
    </Dialog>
  )
}
