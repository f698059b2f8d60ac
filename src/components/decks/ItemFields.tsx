'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { input } from '@styled/recipes'
import { Button } from '@/components/ui/Button'
import { Choices, fieldLabel } from '@/components/ui/Choices'
import { FileButton } from '@/components/ui/FileButton'
import { cluster, stack } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { Toggle } from '@/components/ui/Toggle'
import { hasChoices, ITEM_KINDS, pictureAddress, type DeckItem } from '@/lib/decks/deck'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { AnswerList } from './AnswerList'
import { MarkingFields, NumberFields } from './MarkingFields'
import { NotationButtons } from './NotationButtons'
import { OrderedChoices } from './OrderedChoices'
import { TextBox } from './TextBox'
import { PICTURE_TYPES, useUpload } from './use-upload'
import { KINDS } from './wording'

const TIMES = [5, 10, 20, 30, 45, 60, 90, 120, 240]
const sides = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fit, minmax(min(100%, 16.25rem), 1fr))',
  gap: '4',
})
const rules = cx(stack, css({ maxW: 'sm' }))

function TrueOrFalse({ item, onChange }: Omit<ItemFieldsProps, 'deckId'>): ReactNode {
  return (
    <Choices
      legend={t('Right answer')}
      choices={[phrase('True'), phrase('False')].map((value) => ({ value, label: worded(value) }))}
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
  const {
    kind,
    prompt,
    answers,
    wrong,
    seconds,
    picture,
    choicePictures,
    explanation,
    keepsOrder = false,
  } = item
  const upload = useUpload(deckId, (id) => onChange({ picture: id }))
  const [wantsPictures, setWantsPictures] = useState(choicePictures !== undefined)
  const [wantsExplanation, setWantsExplanation] = useState(false)
  const isTrueOrFalse =
    kind === 'choice' &&
    !keepsOrder &&
    !choicePictures &&
    answers.length < 2 &&
    [...answers, ...wrong].sort().join() === 'False,True'
  const isPicked = hasChoices(item) || ['order', 'match', 'poll'].includes(kind)
  const lists = { item, onChange, picturesFor: wantsPictures && isPicked ? deckId : undefined }
  const isExplained = wantsExplanation || Boolean(explanation)
  return (
    <>
      <NotationButtons>
        <label>
          <span className={fieldLabel}>{t('Question')}</span>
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
          <OrderedChoices {...lists} />
        ) : (
          <div className={sides}>
            <AnswerList {...lists} />
            {hasChoices(item) && <AnswerList {...lists} isWrong />}
          </div>
        )}
        {isExplained && (
          <label>
            <span className={fieldLabel}>{t('Explanation')}</span>
            <TextBox
              autoFocus={wantsExplanation}
              placeholder={t('Shown with the answer')}
              value={explanation ?? ''}
              onFocus={() => setWantsExplanation(true)}
              onChange={({ target }) => onChange({ explanation: target.value || undefined })}
            />
          </label>
        )}
      </NotationButtons>
      {kind === 'number' && <NumberFields item={item} onChange={onChange} />}
      {(kind === 'typed' || kind === 'card') && (
        <div className={rules}>
          <MarkingFields item={item} onChange={onChange} />
        </div>
      )}
      {hasChoices(item) && !isTrueOrFalse && (
        <div className={rules}>
          <Toggle
            label={t('Keep the choices in order')}
            hint={t('Otherwise each screen shuffles them.')}
            checked={keepsOrder}
            onChange={(isOn) => onChange({ keepsOrder: isOn || undefined })}
          />
        </div>
      )}
      <div className={sides}>
        <Choices
          legend={t('Kind')}
          hint={worded(KINDS[kind].hint)}
          choices={ITEM_KINDS.map((value) => ({ value, label: worded(KINDS[value].name) }))}
          value={kind}
          onChange={(chosen) => onChange({ kind: chosen })}
        />
        <label>
          <span className={fieldLabel}>{t('Time // that is allowed for an answer')}</span>
          <select
            className={input()}
            value={seconds ?? ''}
            onChange={({ target }) => onChange({ seconds: Number(target.value) || null })}
          >
            <option value="">{t('As the quiz is set')}</option>
            {[...new Set([...TIMES, ...(seconds ? [seconds] : [])])]
              .sort((a, b) => a - b)
              .map((time) => (
                <option key={time} value={time}>
                  {t('{time} seconds', { time })}
                </option>
              ))}
          </select>
        </label>
      </div>
      <div className={cluster}>
        {picture && (
          <img
            src={pictureAddress(picture)}
            alt={t("This question's picture")}
            className={css({ maxH: '32', borderRadius: 'control' })}
          />
        )}
        <FileButton
          picture="framed-picture"
          accept={PICTURE_TYPES}
          disabled={upload.isPending}
          onFile={upload.mutate}
        >
          {upload.isPending ? t('Adding…') : picture ? t('Change the picture') : t('Add a picture')}
        </FileButton>
        {picture && <Button onClick={() => onChange({ picture: null })}>{t('Remove the picture')}</Button>}
        {isPicked && !isTrueOrFalse && !wantsPictures && (
          <Button look="ghost" icon="plus" onClick={() => setWantsPictures(true)}>
            {t('Pictures as choices')}
          </Button>
        )}
        {!isExplained && (
          <Button look="ghost" icon="plus" onClick={() => setWantsExplanation(true)}>
            {t('Explanation')}
          </Button>
        )}
      </div>
      <ErrorText error={upload.error} />
    </>
  )
}
