'use client'
import { useMutation } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { input } from '@styled/recipes'
import { Button, IconButton } from '@/components/ui/Button'
import { Choices, fieldLabel } from '@/components/ui/Choices'
import { FileButton } from '@/components/ui/FileButton'
import { cluster, stack } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { Toggle } from '@/components/ui/Toggle'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { hasChoices, ITEM_KINDS, pictureAddress, type DeckItem } from '@/lib/decks/deck'
import { MarkingFields } from './MarkingFields'
import { OrderedChoices } from './OrderedChoices'
import { shrinkPicture } from './shrink-picture'
import { TextBox } from './TextBox'
import { deckApi } from './use-decks'
import { KINDS } from './wording'

const TIMES = [5, 10, 20, 30, 45, 60, 90, 120, 240]
const sides = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fit, minmax(min(100%, 16.25rem), 1fr))',
  gap: '4',
})
const rules = cx(stack, css({ maxW: 'sm' }))

interface TextsProps {
  noun: string
  texts: string[]
  isFull: boolean
  onChange(texts: string[]): void
}

function Texts({ noun, texts, isFull, onChange }: TextsProps): ReactNode {
  const boxes = texts.length > 0 || isFull ? texts : ['']
  return (
    <fieldset className={stack}>
      <legend className={fieldLabel}>{noun}s</legend>
      {boxes.map((text, index) => (
        <div key={index} className={css({ display: 'flex', gap: '1' })}>
          <TextBox
            aria-label={`${noun} ${index + 1}`}
            value={text}
            onChange={({ target }) => onChange(boxes.map((old, at) => (at === index ? target.value : old)))}
          />
          {boxes.length > 1 && (
            <IconButton
              icon="close"
              label={`Remove ${noun.toLowerCase()} ${index + 1}`}
              onClick={() => onChange(boxes.filter((_, at) => at !== index))}
            />
          )}
        </div>
      ))}
      <Button look="ghost" icon="plus" disabled={isFull} onClick={() => onChange([...texts, ''])}>
        Another {noun.toLowerCase()}
      </Button>
    </fieldset>
  )
}

function TrueOrFalse({ item, onChange }: Omit<ItemFieldsProps, 'deckId'>): ReactNode {
  return (
    <Choices
      legend="Right answer"
      choices={['True', 'False'].map((value) => ({ value, label: value }))}
      value={item.answers[0] ?? ''}
      onChange={(right) => onChange({ answers: [right], wrong: [right === 'True' ? 'False' : 'True'] })}
    />
  )
}

interface ItemFieldsProps {
  deckId: string
  item: DeckItem
  onChange(changes: Partial<DeckItem>): void
}

export function ItemFields({ deckId, item, onChange }: ItemFieldsProps): ReactNode {
  const { kind, prompt, answers, wrong, seconds, picture, keepsOrder = false } = item
  const upload = useMutation({
    mutationFn: async (file: File) => deckApi.addPicture(deckId, await shrinkPicture(file)),
    onSuccess: ({ id }) => onChange({ picture: id }),
  })
  const isFull = answers.length + wrong.length >= LIMITS.questionChoices
  const isTrueOrFalse =
    kind === 'choice' &&
    !keepsOrder &&
    answers.length < 2 &&
    [...answers, ...wrong].sort().join() === 'False,True'
  return (
    <>
      <label>
        <span className={fieldLabel}>Question</span>
        <TextBox
          rows={2}
          autoFocus={!prompt}
          value={prompt}
          onChange={({ target }) => onChange({ prompt: target.value })}
        />
      </label>
      {isTrueOrFalse ? (
        <TrueOrFalse item={item} onChange={onChange} />
      ) : keepsOrder && hasChoices(item) ? (
        <OrderedChoices item={item} onChange={onChange} />
      ) : (
        <div className={sides}>
          <Texts
            noun={KINDS[kind].answer}
            texts={answers}
            isFull={isFull}
            onChange={(texts) => onChange({ answers: texts })}
          />
          {hasChoices(item) && (
            <Texts
              noun="Wrong choice"
              texts={wrong}
              isFull={isFull}
              onChange={(texts) => onChange({ wrong: texts })}
            />
          )}
        </div>
      )}
      {!isTrueOrFalse && (
        <div className={rules}>
          {hasChoices(item) ? (
            <Toggle
              label="Keep the choices in order"
              hint="Otherwise each screen shuffles them."
              checked={keepsOrder}
              onChange={(isOn) => onChange({ keepsOrder: isOn || undefined })}
            />
          ) : (
            <MarkingFields item={item} onChange={onChange} />
          )}
        </div>
      )}
      <div className={sides}>
        <Choices
          legend="Kind"
          hint={KINDS[kind].hint}
          choices={ITEM_KINDS.map((value) => ({ value, label: KINDS[value].name }))}
          value={kind}
          onChange={(chosen) => onChange({ kind: chosen })}
        />
        <label>
          <span className={fieldLabel}>Time</span>
          <select
            className={input()}
            value={seconds ?? ''}
            onChange={({ target }) => onChange({ seconds: Number(target.value) || null })}
          >
            <option value="">As the quiz is set</option>
            {[...new Set([...TIMES, ...(seconds ? [seconds] : [])])]
              .sort((a, b) => a - b)
              .map((time) => (
                <option key={time} value={time}>
                  {time} seconds
                </option>
              ))}
          </select>
        </label>
      </div>
      <div className={cluster}>
        {picture && (
          <img
            src={pictureAddress(picture)}
            alt="This question's picture"
            className={css({ maxH: '32', borderRadius: 'control' })}
          />
        )}
        <FileButton
          picture="framed-picture"
          accept="image/png,image/jpeg,image/webp,image/gif"
          disabled={upload.isPending}
          onFile={upload.mutate}
        >
          {upload.isPending ? 'Adding…' : picture ? 'Change the picture' : 'Add a picture'}
        </FileButton>
        {picture && <Button onClick={() => onChange({ picture: null })}>Remove the picture</Button>}
      </div>
      <ErrorText error={upload.error} />
    </>
  )
}
