'use client'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { input } from '@styled/recipes'
import { Button } from '@/components/ui/Button'
import { fieldLabel } from '@/components/ui/Choices'
import { FileButton } from '@/components/ui/FileButton'
import { cluster, note, stack } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { t } from '@/lib/language/words'
import type { RosterDraft } from './use-roster-draft'
import { RosterPreview } from './RosterPreview'

const halves = css({
  display: 'grid',
  gridTemplateColumns: { base: 'minmax(0, 1fr)', md: 'repeat(2, minmax(0, 1fr))' },
  gap: '5',
})

export function RosterFields({ draft }: { draft: RosterDraft }): ReactNode {
  return (
    <div className={halves}>
      <div className={stack}>
        {draft.file ? (
          <p className={css({ fontWeight: 'extrabold', overflowWrap: 'anywhere' })}>
            {t('From {name}', { name: draft.file.name })}
          </p>
        ) : (
          <label>
            <span className={fieldLabel}>{t('Names, one on each line')}</span>
            <textarea
              rows={8}
              dir="auto"
              spellCheck={false}
              placeholder={t('Type them, or paste from a spreadsheet')}
              className={cx(input(), css({ display: 'block', py: '2' }))}
              value={draft.text}
              onChange={(event) => draft.setSource(event.target.value)}
            />
          </label>
        )}
        <div className={cluster}>
          <FileButton picture="open-file-folder" onFile={draft.setSource}>
            {t('Import a file')}
          </FileButton>
          {draft.file && <Button onClick={() => draft.setSource('')}>{t('Type names instead')}</Button>}
        </div>
        <p className={note}>
          {t(
            'A spreadsheet, a Word file or OneRoster. Only the names in the preview are kept: no emails, ids or birthdays.',
          )}
        </p>
      </div>
      <div className={stack}>
        <ErrorText error={draft.error} />
        <RosterPreview draft={draft} />
      </div>
    </div>
  )
}
