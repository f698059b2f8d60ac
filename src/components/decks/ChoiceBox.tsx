'use client'
import { useEffect, useRef, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { FileButton } from '@/components/ui/FileButton'
import { ErrorText } from '@/components/ui/TextField'
import { pictureName, type Choice } from '@/lib/decks/choices'
import { pictureAddress, type DeckItem } from '@/lib/decks/deck'
import { t } from '@/lib/language/words'
import { TextBox } from './TextBox'
import { PICTURE_TYPES, useUpload } from './use-upload'

export interface ChoiceListProps {
  item: DeckItem
  /** The deck's id, where choices can have pictures. */
  picturesFor?: string
  onChange(changes: Partial<DeckItem>): void
}

interface ChoiceBoxProps extends Pick<ChoiceListProps, 'picturesFor'> {
  label: string
  choice: Choice
  choices: Choice[]
  onChange(choice: Choice): void
}

const row = css({ display: 'flex', alignItems: 'center', gap: '1' })
const thumbnail = css({ boxSize: '10', objectFit: 'contain' })

/** A choice without words is no choice, so a picture is given some. */
const named = (choice: Choice, choices: Choice[]): Choice =>
  choice.text.trim() ? choice : { ...choice, text: pictureName(choices) }

/** One choice's words, and its picture. */
export function ChoiceBox({ label, choice, choices, picturesFor, onChange }: ChoiceBoxProps): ReactNode {
  const { text, picture } = choice
  // Once its row has gone, what the row knew of the other choices is out of date.
  const isShown = useRef(false)
  useEffect(() => {
    isShown.current = true
    return () => void (isShown.current = false)
  }, [])
  const upload = useUpload(
    picturesFor ?? '',
    (id) => isShown.current && onChange(named({ ...choice, picture: id }, choices)),
  )
  const name = label.toLowerCase()
  return (
    <div className={css({ flex: '1', minW: '0' })}>
      <div className={row}>
        {picturesFor && (
          <FileButton
            size="icon"
            aria-label={t('Picture for {name}', { name })}
            picture={picture ? undefined : 'framed-picture'}
            accept={PICTURE_TYPES}
            disabled={upload.isPending}
            onFile={upload.mutate}
          >
            {picture && <img src={pictureAddress(picture)} alt="" className={thumbnail} />}
          </FileButton>
        )}
        <TextBox
          aria-label={label}
          value={text}
          onChange={({ target }) => onChange({ ...choice, text: target.value })}
          onBlur={() => picture && !text.trim() && onChange(named(choice, choices))}
        />
      </div>
      {picturesFor && picture && (
        <Button
          look="ghost"
          size="small"
          aria-label={t('No picture for {name}', { name })}
          onClick={() => onChange({ ...choice, picture: undefined })}
        >
          {t('No picture')}
        </Button>
      )}
      <ErrorText error={upload.error} />
    </div>
  )
}
