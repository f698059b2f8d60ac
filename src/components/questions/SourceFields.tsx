'use client'
import { useId, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { input } from '@styled/recipes'
import { useDecks } from '@/components/decks/use-decks'
import { Button, IconButton, LinkButton } from '@/components/ui/Button'
import { fieldLabel } from '@/components/ui/Choices'
import { cluster, stack } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import type { SingleSource, Source } from '@/lib/questions/source'
import { partsOf } from '@/lib/questions/source-parts'
import { wordOptions } from '@/lib/questions/words/options'
import { newTopicSource, TopicFields } from './TopicFields'
import { useTopics } from './use-topics'
import { WordFields } from './WordFields'

interface Option {
  label: string
  source: SingleSource
}

const WORDS: Option = {
  label: phrase('Words in another language'),
  source: { kind: 'words', ...wordOptions.parse({}) },
}
const REVIEW: Option = { label: phrase('What each has missed before'), source: { kind: 'review' } }
const TABLES_CHECK: Option = { label: phrase('The tables check'), source: { kind: 'tables-check' } }

/** A deck's is its id, as it is in the setting `deck`. */
function valueOf(source: SingleSource | null): string {
  if (source?.kind === 'deck') return source.id
  if (source?.kind === 'topic') return `topic:${source.topic}`
  return source ? `${source.kind}:${('of' in source && source.of) || ''}` : ''
}

function labelOf(source: SingleSource): string {
  if (source.kind === 'deck') return source.title ?? t('A deck')
  return source.kind === 'topic' ? source.topic : t('The ones that were missed')
}

interface PartProps {
  label: string
  source: SingleSource | null
  builtIn?: string
  hasTablesCheck?: boolean
  onChange(source: SingleSource | null): void
  children: ReactNode
}

function Part({ label, source, builtIn, hasTablesCheck, onChange, children }: PartProps): ReactNode {
  const id = useId()
  const topics = useTopics()
  const { data: decks = [], error } = useDecks()
  const groups: Record<string, Option[]> = {
    [t('Topics')]: topics.map(({ topic, title }) => ({
      label: worded(title),
      source: newTopicSource(topic),
    })),
    [t('Your decks')]: decks.map(({ id, title, playable }) => ({
      label: `${title} (${playable})`,
      source: { kind: 'deck', id, title },
    })),
    [t('More')]: [WORDS, REVIEW, ...(hasTablesCheck ? [TABLES_CHECK] : [])],
  }
  const find = (value: string): Option | undefined =>
    Object.values(groups)
      .flat()
      .find((option) => valueOf(option.source) === value)
  const topic = source?.kind === 'topic' && topics.find((known) => known.topic === source.topic)
  return (
    <>
      <div>
        <label htmlFor={id} className={fieldLabel}>
          {label}
        </label>
        <div className={css({ display: 'flex', gap: '2' })}>
          <select
            id={id}
            value={valueOf(source)}
            className={cx(input(), css({ flex: '1' }))}
            onChange={({ target }) => onChange(find(target.value)?.source ?? null)}
          >
            {(builtIn !== undefined || !source) && <option value="">{builtIn ?? t('Pick one')}</option>}
            {source && !find(valueOf(source)) && <option value={valueOf(source)}>{labelOf(source)}</option>}
            {Object.entries(groups).map(
              ([name, options]) =>
                options.length > 0 && (
                  <optgroup key={name} label={name}>
                    {options.map((option) => (
                      <option key={valueOf(option.source)} value={valueOf(option.source)}>
                        {worded(option.label)}
                      </option>
                    ))}
                  </optgroup>
                ),
            )}
          </select>
          {children}
        </div>
        <ErrorText error={error} />
      </div>
      {topic && <TopicFields key={topic.topic} topic={topic} source={source} onChange={onChange} />}
      {source?.kind === 'words' && <WordFields source={source} onChange={onChange} />}
    </>
  )
}

export interface SourceFieldsProps {
  source: Source | null
  onChange(source: Source | null): void
  /** What no source means, where there can be none. */
  builtIn?: string
  /** Only where its timing is kept. */
  hasTablesCheck?: boolean
  disabled?: boolean
}

/** Picks where questions come from: one of the topics, one of this user's decks, a review, or a mix of those. */
export function SourceFields({
  source,
  onChange,
  builtIn,
  hasTablesCheck,
  disabled,
}: SourceFieldsProps): ReactNode {
  const parts = partsOf(source)
  const isMix = parts.length > 1
  const set = (sources: SingleSource[]): void =>
    onChange(sources.length > 1 ? { kind: 'mix', sources } : (sources[0] ?? null))
  const replace = (at: number, part: SingleSource | null): void =>
    set([...parts.slice(0, at), ...(part ? [part] : []), ...parts.slice(at + 1)])
  const mayMix = source && source.kind !== 'tables-check' && parts.length < LIMITS.sourcesInMix
  return (
    <fieldset disabled={disabled} className={cx(stack, css({ minW: '0' }))}>
      {(source ? parts : [null]).map((part, at) => (
        <Part
          key={at}
          label={at === 0 ? t('Questions from') : t('And from')}
          source={part}
          builtIn={isMix ? undefined : builtIn}
          hasTablesCheck={hasTablesCheck && !isMix}
          onChange={(next) => replace(at, next)}
        >
          {isMix && !disabled && (
            <IconButton label={t('Take it out of the mix')} icon="close" onClick={() => replace(at, null)} />
          )}
        </Part>
      ))}
      {!disabled && (
        <div className={cluster}>
          <LinkButton href="/decks" prefetch={false} size="small" icon="edit">
            {t('Write or import')}
          </LinkButton>
          {mayMix && (
            <Button size="small" icon="plus" onClick={() => set([...parts, REVIEW.source])}>
              {t('Mix in more')}
            </Button>
          )}
        </div>
      )}
    </fieldset>
  )
}
