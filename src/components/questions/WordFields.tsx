import type { ReactNode } from 'react'
import { Choices } from '@/components/ui/Choices'
import { phrase } from '@/lib/language/phrase'
import { t, wordedLabels } from '@/lib/language/words'
import type { SourceOf } from '@/lib/questions/source'
import { LANGUAGES, wordOptions } from '@/lib/questions/words/options'

type Words = SourceOf<'words'>

const languages = wordOptions.shape.learning
  .unwrap()
  .options.map((value) => ({ value, label: LANGUAGES[value] }))
const KINDS = [
  { value: 'pictures', label: phrase('Pictures') },
  { value: 'easy', label: phrase('Easy') },
  { value: 'intermediate', label: phrase('Medium') },
  { value: 'hard', label: phrase('Hard') },
] as const

export function WordFields({
  source,
  onChange,
}: {
  source: Words
  onChange(source: Words): void
}): ReactNode {
  const { pack, learning, known, tier } = source
  return (
    <>
      <Choices
        legend={t('Language to learn')}
        choices={wordedLabels(languages)}
        value={learning}
        onChange={(next) => onChange({ ...source, learning: next, known: next === known ? learning : known })}
      />
      <Choices<(typeof KINDS)[number]['value'] | 'any'>
        legend={t('Words')}
        choices={wordedLabels(KINDS)}
        value={pack === 'pictures' ? pack : tier}
        onChange={(kind) =>
          onChange(kind === 'pictures' ? { ...source, pack: kind } : { ...source, pack: 'words', tier: kind })
        }
      />
      {pack === 'words' && (
        <Choices
          legend={t('Language you know')}
          choices={wordedLabels(languages.filter(({ value }) => value !== learning))}
          value={known}
          onChange={(next) => onChange({ ...source, known: next })}
        />
      )}
    </>
  )
}
