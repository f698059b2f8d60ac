'use client'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { Button } from '@/components/ui/Button'
import { Choices } from '@/components/ui/Choices'
import { cluster, note, stack } from '@/components/ui/layout'
import { Loading, Notice } from '@/components/ui/Notice'
import { ErrorText } from '@/components/ui/TextField'
import { Trouble } from '@/components/ui/Trouble'
import { isRefusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import type { Orientation, PaperSize } from '@/lib/print/paper'
import type { Printout } from '@/lib/print/shapes'
import type { Typesetter } from '@/lib/print/typesetter'
import { Preview, type PreviewProps } from './Preview'
import type { SavedSettings, SaveState } from './use-saved-settings'
import { useTypesetter } from './use-typesetter'

const SAVE_WORDS: Record<SaveState, string> = {
  untouched: phrase('Changes are saved on this device.'),
  saved: phrase('Saved on this device.'),
  invalid: phrase('Not saved until the settings are right.'),
  failed: phrase('Not saved: this browser keeps nothing.'),
}

const columns = css({
  display: 'grid',
  gridTemplateColumns: { base: 'minmax(0, 1fr)', md: '310px minmax(0, 1fr)', lg: '380px minmax(0, 1fr)' },
  alignItems: 'start',
  gap: '4',
})
const result = css({
  display: 'flex',
  flexDirection: 'column',
  gap: '3',
  md: { position: 'sticky', top: '3', maxH: 'calc(100dvh - 24px)' },
})
// On a phone the preview, which says what is wrong, is far below the field.
const inSight = css({ position: 'sticky', bottom: '2', zIndex: 2, md: { display: 'none' } })
const remark = css({ px: '3', py: '2', bg: 'gold.soft', color: 'gold.ink', borderRadius: 'control' })
const more = css({ py: '2.5', fontWeight: 'extrabold', color: 'tint.ink', cursor: 'pointer' })

/** Renders in the browser alone, once the fonts are there. */
export function WithTypesetter({ children }: { children(type: Typesetter): ReactNode }): ReactNode {
  const { data, error } = useTypesetter()
  if (data) return children(data)
  return error ? <Trouble error={error} /> : <Loading />
}

interface MakerProps extends Omit<PreviewProps, 'printout'> {
  /** Or why the settings give none. */
  printout: Printout | Refusal
  saved: Pick<SavedSettings<object>, 'saveState' | 'reset'>
  /** The fields. */
  children: ReactNode
  /** Buttons above the preview. */
  actions: ReactNode
  advice?: string
}

/** Settings beside a live preview. */
export function Maker({ printout, saved, children, actions, advice, ...preview }: MakerProps): ReactNode {
  return (
    <div className={columns}>
      <section aria-label={t('Settings')} className={cx(panel(), stack)}>
        {children}
        <div className={cx(cluster, css({ justifyContent: 'space-between' }))}>
          <span className={note}>{worded(SAVE_WORDS[saved.saveState])}</span>
          <Button size="small" icon="undo" onClick={saved.reset}>
            {t('Reset')}
          </Button>
        </div>
        {isRefusal(printout) && (
          <div aria-hidden className={inSight}>
            <ErrorText error={printout} />
          </div>
        )}
      </section>
      <div className={result}>
        <div className={cluster}>{actions}</div>
        {isRefusal(printout) ? (
          <div role="alert" className={panel()}>
            <Notice picture="pencil" title={t('Nothing to print yet')} text={worded(printout.message)} />
          </div>
        ) : (
          <>
            {advice && <p className={note}>{advice}</p>}
            {printout.notes.map((text) => (
              <p key={text} role="status" className={remark}>
                {worded(text)}
              </p>
            ))}
            <Preview printout={printout} {...preview} />
          </>
        )}
      </div>
    </div>
  )
}

/** Fields that most people never need. */
export function MoreFields({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <details>
      <summary className={more}>{title}</summary>
      <div className={stack}>{children}</div>
    </details>
  )
}

interface PaperFieldsProps {
  paper: PaperSize
  orientation: Orientation
  onPaper(paper: PaperSize): void
  onOrientation(orientation: Orientation): void
}

export function PaperFields({ paper, orientation, onPaper, onOrientation }: PaperFieldsProps): ReactNode {
  return (
    <>
      <Choices
        legend={t('Paper')}
        choices={[
          { value: 'us-letter', label: t('Letter') },
          { value: 'a4', label: 'A4' },
        ]}
        value={paper}
        onChange={onPaper}
      />
      <Choices
        legend={t('Orientation')}
        choices={[
          { value: 'portrait', label: t('Portrait') },
          { value: 'landscape', label: t('Landscape') },
        ]}
        value={orientation}
        onChange={onOrientation}
      />
    </>
  )
}
