'use client'
import { useId, useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { input } from '@styled/recipes'
import { Choices, fieldLabel } from '@/components/ui/Choices'
import { note } from '@/components/ui/layout'
import { Ticks } from '@/components/ui/Ticks'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { phrase } from '@/lib/language/phrase'
import { t, worded, wordedLabels } from '@/lib/language/words'
import type { Currency, SourceOf } from '@/lib/questions/source'
import type { TopicSummary } from '@/lib/questions/topics/summary'
import { wordsIn } from '@/lib/questions/word-list'

type TopicSource = SourceOf<'topic'>

interface TopicFieldsProps {
  topic: TopicSummary
  source: TopicSource
  onChange(source: TopicSource): void
}

const TABLES = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
const CURRENCIES: { value: Currency; label: string }[] = [
  { value: 'GBP', label: phrase('£ Pounds') },
  { value: 'USD', label: phrase('$ Dollars') },
  { value: 'EUR', label: phrase('€ Euros') },
]

/** A topic as it is first picked. Its money is the browser's country's. */
export function newTopicSource(topic: string): TopicSource {
  const { language } = navigator
  const currency = language === 'en-GB' ? 'GBP' : /^en(?!-IE)/.test(language) ? 'USD' : 'EUR'
  return { kind: 'topic', topic, level: 'own', ...(topic === 'money' && { currency }) }
}

function WordList({ source, onChange }: Omit<TopicFieldsProps, 'topic'>): ReactNode {
  const id = useId()
  const [text, setText] = useState(source.words?.join('\n') ?? '')
  const change = (pasted: string): void => {
    setText(pasted)
    const words = wordsIn(pasted).slice(0, LIMITS.spellingWords)
    if (words.join() !== (source.words ?? []).join())
      // A list has no levels to climb.
      onChange({
        ...source,
        ...(words.length > 0 ? { words, level: 1 } : { words: undefined, level: 'own' }),
      })
  }
  const count = wordsIn(text).length
  return (
    <div>
      <label htmlFor={id} className={fieldLabel}>
        {t('Your own words')}
      </label>
      <textarea
        id={id}
        rows={3}
        dir="auto"
        value={text}
        maxLength={10_000}
        className={cx(input(), css({ py: '2' }))}
        onChange={({ target }) => change(target.value)}
      />
      <p role="status" className={note}>
        {count === 0 && t('Paste or type a list, or leave it empty for words that suit the level.')}
        {count > 0 &&
          count <= LIMITS.spellingWords &&
          t('The test has {count, plural, one {# word} other {# words}}.', { count })}
        {count > LIMITS.spellingWords &&
          t('A test has at most {spellingWords} words, so the rest are left out.', {
            spellingWords: LIMITS.spellingWords,
          })}
      </p>
    </div>
  )
}

/** A topic's level, and whatever else it can be told. */
export function TopicFields({ topic, source, onChange }: TopicFieldsProps): ReactNode {
  const id = useId()
  const { tables = [], level, currency = 'GBP', words } = source
  const tick = (table: number, isOn: boolean): void => {
    const ticked = TABLES.filter((other) => (other === table ? isOn : tables.includes(other)))
    // Whoever picks tables means to be asked them, and not their division facts.
    onChange({
      ...source,
      tables: ticked.length > 0 ? ticked : undefined,
      level: level !== 'own' && topic.levels[level - 1]?.nameWithTables ? level : 1,
    })
  }
  return (
    <>
      {topic.takes === 'tables' && (
        <Ticks
          legend={t('Tables')}
          ticks={TABLES.map((value) => ({ value, label: String(value), checked: tables.includes(value) }))}
          onChange={tick}
        />
      )}
      {topic.takes === 'currency' && (
        <Choices
          legend={t('Money')}
          choices={wordedLabels(CURRENCIES)}
          value={currency}
          onChange={(value) => onChange({ ...source, currency: value })}
        />
      )}
      {topic.takes === 'words' && <WordList source={source} onChange={onChange} />}
      {!words && (
        <div>
          <label htmlFor={id} className={fieldLabel}>
            {t('Level')}
          </label>
          <select
            id={id}
            value={level}
            className={input()}
            onChange={({ target }) => onChange({ ...source, level: Number(target.value) || 'own' })}
          >
            <option value="own">{t('To suit whoever plays')}</option>
            {topic.levels.map(({ name, nameWithTables, age }, index) => {
              const label =
                tables.length > 0
                  ? worded(nameWithTables)
                  : t('{number}. {name} (age {age})', { number: index + 1, name: worded(name), age })
              return (
                label && (
                  <option key={name} value={index + 1}>
                    {worded(label)}
                  </option>
                )
              )
            })}
          </select>
        </div>
      )}
    </>
  )
}
