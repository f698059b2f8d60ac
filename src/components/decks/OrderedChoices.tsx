'use client'
import { useRef, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Button, IconButton } from '@/components/ui/Button'
import { fieldLabel } from '@/components/ui/Choices'
import { stack } from '@/components/ui/layout'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { choicesOf, replacing, letterAt, type Choice } from '@/lib/decks/choices'
import { t } from '@/lib/language/words'
import { ChoiceBox, type ChoiceListProps } from './ChoiceBox'

const line = css({
  display: 'grid',
  gridTemplateColumns: { base: 'auto minmax(0, 1fr)', sm: 'auto minmax(0, 1fr) auto' },
  alignItems: 'center',
  columnGap: '2',
})
const tools = css({ display: 'flex', alignItems: 'center', gridColumn: { base: '2', sm: 'auto' } })
const tick = css({
  display: 'flex',
  alignItems: 'center',
  gap: '2',
  minH: '11',
  me: 'auto',
  pe: '2',
  fontWeight: 'bold',
})

/** The right and the wrong choices in one list, as pupils will see them. */
export function OrderedChoices({ item, picturesFor, onChange }: ChoiceListProps): ReactNode {
  const list = useRef<HTMLFieldSetElement>(null)
  const choices = choicesOf(item)
  const splice = (index: number, count: number, ...added: Choice[]): void =>
    onChange(replacing([...choices.slice(0, index), ...added, ...choices.slice(index + count)]))
  const moveUp = (index: number): void => {
    splice(index - 1, 2, ...choices.slice(index - 1, index + 1).reverse())
    // The keyboard follows the choice.
    const row = list.current?.querySelectorAll('[data-choice]')[index - 1]
    row?.querySelector<HTMLElement>(index > 1 ? '[data-up]' : '[type=checkbox]')?.focus()
  }
  return (
    <fieldset ref={list} className={stack}>
      <legend className={fieldLabel}>{t('Choices')}</legend>
      {choices.map((choice, index) => {
        const name = t('choice {letter}', { letter: letterAt(index) })
        return (
          <div key={index} data-choice className={line}>
            <b className={css({ w: '4' })}>{letterAt(index)}</b>
            <ChoiceBox
              label={t('Choice {letter}', { letter: letterAt(index) })}
              {...{ choice, choices, picturesFor }}
              onChange={(changed) => splice(index, 1, changed)}
            />
            <div className={tools}>
              <label className={tick}>
                <input
                  type="checkbox"
                  aria-label={t('Right: {name}', { name })}
                  className={css({ boxSize: '6', accentColor: 'green.solid' })}
                  checked={choice.isRight}
                  onChange={({ target }) => splice(index, 1, { ...choice, isRight: target.checked })}
                />
                {t('Right')}
              </label>
              <IconButton
                icon="up"
                data-up
                label={t('Move {name} up', { name })}
                disabled={index === 0}
                onClick={() => moveUp(index)}
              />
              <IconButton
                icon="close"
                label={t('Remove {name}', { name })}
                onClick={() => splice(index, 1)}
              />
            </div>
          </div>
        )
      })}
      <Button
        look="ghost"
        icon="plus"
        disabled={choices.length >= LIMITS.questionChoices}
        onClick={() => splice(choices.length, 0, { text: '', isRight: false })}
      >
        {t('Another choice')}
      </Button>
    </fieldset>
  )
}
