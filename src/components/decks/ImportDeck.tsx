'use client'
import { useEffect, useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { input, panel } from '@styled/recipes'
import { Button } from '@/components/ui/Button'
import { fieldLabel } from '@/components/ui/Choices'
import { FileButton } from '@/components/ui/FileButton'
import { note, stack } from '@/components/ui/layout'
import { Loading, Notice } from '@/components/ui/Notice'
import { ErrorText } from '@/components/ui/TextField'
import type { CardOptions } from '@/lib/decks/reading'
import { t } from '@/lib/language/words'
import { CardOptionsFields } from './CardOptionsFields'
import { ReadingPreview } from './ReadingPreview'
import { useReading, type Source } from './use-reading'

const halves = css({
  display: 'grid',
  gridTemplateColumns: { base: 'minmax(0, 1fr)', lg: '23.75rem minmax(0, 1fr)' },
  alignItems: 'start',
  gap: '5',
})

/** Anywhere on the page: a file that missed a target would be opened by the browser instead. */
function useDroppedFile(setSource: (source: Source) => void): void {
  useEffect(() => {
    const take = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return
      event.preventDefault()
      const content = event.dataTransfer.files[0]
      if (content && event.type === 'drop') setSource({ content, options: {} })
    }
    const names = ['dragover', 'drop'] as const
    for (const name of names) addEventListener(name, take)
    return () => names.forEach((name) => removeEventListener(name, take))
  }, [setSource])
}

const TELLING_LENGTH = 10

/** Corrections hold while a text is edited, and not for another that is pasted over it. */
function keptFor(before: string, after: string, options: CardOptions): CardOptions {
  const isEdit =
    after.startsWith(before.slice(0, TELLING_LENGTH)) || after.endsWith(before.slice(-TELLING_LENGTH))
  return isEdit ? options : { betweenSides: options.betweenSides, betweenCards: options.betweenCards }
}

export function ImportDeck(): ReactNode {
  const [source, setSource] = useState<Source>({ content: '', options: {} })
  const { reading, error, isReading } = useReading(source)
  useDroppedFile(setSource)
  const { content, options } = source
  const fileName = typeof content === 'string' ? '' : content.name
  const fileKey = typeof content === 'string' ? '' : `${fileName} ${content.lastModified}`
  return (
    <div className={halves}>
      <div className={cx(panel(), stack)}>
        <FileButton
          look={content ? 'soft' : 'solid'}
          picture="open-file-folder"
          onFile={(file) => setSource({ content: file, options: {} })}
        >
          {t('Choose a file')}
        </FileButton>
        {typeof content === 'string' ? (
          <>
            <p className={note}>{t('Or drop it on this page: a spreadsheet, a Word file, or an export.')}</p>
            <label>
              <span className={fieldLabel}>{t('Or paste')}</span>
              <textarea
                rows={7}
                dir="auto"
                spellCheck={false}
                placeholder={t('gato, cat\nperro, dog')}
                className={cx(input(), css({ display: 'block', py: '2' }))}
                value={content}
                onChange={({ target }) =>
                  setSource({ content: target.value, options: keptFor(content, target.value, options) })
                }
              />
            </label>
          </>
        ) : (
          <>
            <p className={css({ fontWeight: 'extrabold', overflowWrap: 'anywhere' })}>
              {t('From {fileName}', { fileName })}
            </p>
            <Button onClick={() => setSource({ content: '', options: {} })}>{t('Paste instead')}</Button>
          </>
        )}
        {reading?.columns && (
          <CardOptionsFields
            key={fileKey}
            columns={reading.columns}
            reading={reading}
            options={options}
            onChange={(changed) => setSource({ content, options: changed })}
          />
        )}
      </div>
      {error ? (
        <ErrorText error={error} />
      ) : reading ? (
        <ReadingPreview key={fileKey} reading={reading} fileName={fileName} isStale={isReading} />
      ) : isReading ? (
        <Loading what={t('Reading')} />
      ) : (
        <Notice
          picture="magnifying-glass-tilted-left"
          title={t('You check it first')}
          text={t(
            'Files from Kahoot, Blooket, Gimkit, Quizizz, Quizlet, Anki and Moodle open as they are, and so do your own tables, lists and Word quizzes. A list of single words becomes a spelling test. Nothing is stored until you save.',
          )}
        />
      )}
    </div>
  )
}
