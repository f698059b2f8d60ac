'use client'
import { useId, useState, type FormEvent, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { Toggle } from '@/components/ui/Toggle'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { t } from '@/lib/language/words'
import { libraryApi, useLibrary, useLibraryChange } from './use-library'

/** Puts one of the user's decks in the library. */
export function LibraryFiling({ id }: { id: string }): ReactNode {
  const library = useLibrary().data
  const [typed, setTyped] = useState<string | null>(null)
  const listId = useId()
  const change = useLibraryChange((folder: string | null) =>
    folder === null ? libraryApi.remove(id) : libraryApi.file(id, folder),
  )
  const filed = library?.filed[id]
  if (!library || (library.access !== 'member' && filed === undefined)) return null
  const move = (event: FormEvent): void => {
    event.preventDefault()
    if (typed !== null) change.mutate(typed, { onSuccess: () => setTyped(null) })
  }
  return (
    <>
      <Toggle
        label={t('Put it in the library')}
        hint={t('This arcade’s teachers can find it, read it as it stands, and take a copy.')}
        checked={change.isPending ? change.variables !== null : filed !== undefined}
        onChange={(isIn) => change.mutate(isIn ? '' : null)}
      />
      {filed !== undefined && (
        <form className={css({ display: 'flex', alignItems: 'end', gap: '2' })} onSubmit={move}>
          <TextField
            label={t('Folder')}
            list={listId}
            placeholder={t('Such as Year 4 maths')}
            maxLength={LIMITS.folderNameLength}
            value={typed ?? filed}
            onChange={({ target }) => setTyped(target.value)}
          />
          <datalist id={listId}>
            {library.folders.map(({ name }) => name && <option key={name} value={name} />)}
          </datalist>
          <Button type="submit" className={css({ h: '12' })} disabled={typed === null}>
            {t('Move // to a folder')}
          </Button>
        </form>
      )}
      <ErrorText error={change.error} />
    </>
  )
}
