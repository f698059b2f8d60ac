'use client'
import { useRef, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Button, IconButton } from '@/components/ui/Button'
import { fieldLabel } from '@/components/ui/Choices'
import { stack } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { choicesOf, replacing, type Choice } from '@/lib/decks/choices'
import { filled } from '@/lib/decks/deck'
import { t } from '@/lib/language/words'
import { isNumber } from '@/lib/questions/number'
import { ChoiceBox, type ChoiceListProps } from './ChoiceBox'
import { TextBox } from './TextBox'
import { KINDS, WRONG_CHOICES } from './wording'

const line = css({ display: 'flex', alignItems: 'start', gap: '1' })

/** An item's answers, or its wrong choices. Those of a pair have their other sides beside them. */
export function AnswerList({
  item,
  picturesFor,
  onChange,
  isWrong = false,
}: ChoiceListProps & { isWrong?: boolean }): ReactNode {
  const list = useRef<HTMLFieldSetElement>(null)
  const { kind, unit } = item
  const isPaired = kind === 'match'
  const words = isWrong ? WRONG_CHOICES : KINDS[kind].answer
  const isListed = ({ isRight }: Choice): boolean => kind === 'poll' || isRight !== isWrong
  const blank = { text: '', isRight: !isWrong }
  const written = choicesOf(item)
  const isFull = written.length >= LIMITS.questionChoices
  const choices =
    written.some(isListed) || isFull ? written : isWrong ? [...written, blank] : [blank, ...written]
  const rows = choices.filter(isListed)
  const stems = rows.map((_, at) => item.stems?.[at] ?? '')
  /** The rows go back into the places that they had among the other choices. */
  const set = (changed: (Choice | undefined)[], newStems = stems): void => {
    const waiting = [...changed]
    const placed = choices.flatMap((choice) => (isListed(choice) ? (waiting.shift() ?? []) : choice))
    const after = placed.findLastIndex(isListed) + 1
    placed.splice(after, 0, ...waiting.flatMap((added) => added ?? []))
    onChange({ ...replacing(placed), ...(isPaired && { stems: newStems }) })
  }
  const replace = <Value,>(values: Value[], index: number, value: Value): Value[] =>
    values.map((old, at) => (at === index ? value : old))
  const moveUp = (index: number): void => {
    set([...rows.slice(0, index - 1), rows[index], rows[index - 1], ...rows.slice(index + 1)])
    // The keyboard follows the item.
    list.current?.querySelectorAll<HTMLElement>(index > 1 ? '[data-up]' : 'textarea')[index - 1]?.focus()
  }
  const odd = kind === 'number' && filled(item.answers).find((text) => !isNumber(text, unit))
  return (
    <fieldset ref={list} className={stack}>
      <legend className={fieldLabel}>{t(words.all)}</legend>
      {rows.map((choice, index) => (
        <div key={index} className={line}>
          {isPaired && (
            <div className={css({ flex: '1', minW: '0' })}>
              <TextBox
                aria-label={t('Item {number}', { number: index + 1 })}
                value={stems[index]}
                onChange={({ target }) => set(rows, replace(stems, index, target.value))}
              />
            </div>
          )}
          <ChoiceBox
            label={t(words.one, { number: index + 1 })}
            {...{ choice, choices, picturesFor }}
            onChange={(changed) => set(replace(rows, index, changed))}
          />
          {kind === 'order' && (
            <IconButton
              icon="up"
              data-up
              label={t('Move item {number} up', { number: index + 1 })}
              disabled={index === 0}
              onClick={() => moveUp(index)}
            />
          )}
          {rows.length > 1 && (
            <IconButton
              icon="close"
              label={t(words.remove, { number: index + 1 })}
              onClick={() =>
                set(
                  replace<Choice | undefined>(rows, index, undefined),
                  stems.filter((_, at) => at !== index),
                )
              }
            />
          )}
        </div>
      ))}
      {odd && (
        <ErrorText
          error={
            new Error(
              t('"{odd}" is not a number. Write one such as 12, 0.5 or 3/4, and put its unit below.', {
                odd,
              }),
            )
          }
        />
      )}
      <Button
        look="ghost"
        icon="plus"
        disabled={choices.length >= LIMITS.questionChoices}
        onClick={() => set([...rows, blank])}
      >
        {t(words.add)}
      </Button>
    </fieldset>
  )
}
