'use client'
import { useQuery } from '@tanstack/react-query'
import Link from 'next/link'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { input } from '@styled/recipes'
import { api } from '@/components/data/api'
import { gameCard, GameCardFace, shelf } from '@/components/home/GameShelf'
import { Button, IconButton, LinkButton } from '@/components/ui/Button'
import { cluster, stack } from '@/components/ui/layout'
import { Notice } from '@/components/ui/Notice'
import { Picture } from '@/components/ui/Picture'
import { CATEGORIES, type GameManifest } from '@/lib/arcade/game/manifest'
import { currentLocale } from '@/lib/language/current'
import { t, worded } from '@/lib/language/words'
import { ANY_GAME, browse, type Wanted } from '@/lib/packages/browse'
import type { Standing } from '@/lib/packages/popularity'
import { categoryNames, starsText } from './wording'

const AGES = [4, 5, 6, 7, 8, 9, 10, 11, 12]
const PLAYER_COUNTS = [1, 2, 3, 4, 6, 8, 30]

const control = cx(input(), css({ flex: '1 1 9rem', w: 'auto', minH: '11', px: '2', fontSize: 'md' }))
/** On a phone, the lists would push the games off the screen. */
const folding = css({ smDown: { '&:not([data-open]) > select': { display: 'none' } } })
const entry = css({
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr)',
  gridTemplateRows: '1fr auto',
  gap: '1',
})

interface FilterProps {
  label: string
  value: string
  /** The first is what is chosen at first. */
  options: [value: string | number, label: string][]
  onChange(value: string): void
}

function Filter({ label, value, options, onChange }: FilterProps): ReactNode {
  return (
    <select
      aria-label={label}
      value={value}
      className={control}
      onChange={({ target }) => onChange(target.value)}
    >
      {options.map(([each, text]) => (
        <option key={each} value={each}>
          {text}
        </option>
      ))}
    </select>
  )
}

function Filters({
  games,
  wanted,
  onChange,
}: {
  games: GameManifest[]
  wanted: Wanted
  onChange(wanted: Wanted): void
}): ReactNode {
  const [isOpen, setOpen] = useState(false)
  const bound = (name: keyof Wanted) => ({
    value: wanted[name],
    onChange: (value: string) => onChange({ ...wanted, [name]: value }),
  })
  const each = <Value extends string | number>(values: Value[], label: (value: Value) => string) =>
    values.map((value): [Value, string] => [value, label(value)])
  const categories = CATEGORIES.filter((category) =>
    games.some((game) => (game.category ?? 'other') === category),
  )
  const tags = [...new Set(games.flatMap(({ chips }) => chips))].sort((a, b) =>
    worded(a).localeCompare(worded(b), currentLocale()),
  )
  return (
    <div role="search" data-open={isOpen || undefined} className={cx(cluster, folding)}>
      <input
        type="search"
        aria-label={t('Search the games')}
        placeholder={t('Search the games')}
        maxLength={100}
        value={wanted.search}
        className={cx(control, css({ flexBasis: '12rem!' }))}
        onChange={({ target }) => bound('search').onChange(target.value)}
      />
      <IconButton
        look="soft"
        icon="sliders"
        label={t('More ways to choose')}
        aria-expanded={isOpen}
        className={css({ hideFrom: 'sm' })}
        onClick={() => setOpen(!isOpen)}
      />
      <Filter
        label={t('Show games for')}
        {...bound('age')}
        options={[['', t('Any age')], ...each(AGES, (age) => t('Age {age}', { age }))]}
      />
      <Filter
        label={t('Players')}
        {...bound('players')}
        options={[
          ['', t('Any players')],
          ...each(PLAYER_COUNTS, (count) =>
            t('{count, plural, one {# player} other {# players}}', { count }),
          ),
        ]}
      />
      <Filter
        label={t('Kind of game')}
        {...bound('category')}
        options={[['', t('Any kind')], ...each(categories, (category) => categoryNames()[category])]}
      />
      <Filter label={t('Tag')} {...bound('tag')} options={[['', t('Any tag')], ...each(tags, worded)]} />
      <Filter
        label={t('Order // what a list is sorted by')}
        {...bound('order')}
        options={[
          ['', t('Usual order')],
          ['name', t('By name')],
          ['newest', t('Newest first')],
          ['popularity', t('Most popular first')],
        ]}
      />
    </div>
  )
}

/** Built-in and installed games together. */
export function Catalogue({ games, mayUpload }: { games: GameManifest[]; mayUpload: boolean }): ReactNode {
  const [wanted, setWanted] = useState(ANY_GAME)
  const { data } = useQuery({
    queryKey: ['catalogue'],
    queryFn: () => api.call<{ games: Standing[] }>('/api/catalogue'),
  })
  const standings = new Map(data?.games.map((standing) => [standing.name, standing]))
  const available = games.filter((game) => game.available)
  const shown = browse(available, standings, wanted)
  return (
    <section className={stack}>
      <Filters games={available} wanted={wanted} onChange={setWanted} />
      {shown.length === 0 && (
        <Notice picture="magnifying-glass-tilted-left" title={t('No game fits all of that')}>
          <Button onClick={() => setWanted(ANY_GAME)}>{t('Show every game')}</Button>
        </Notice>
      )}
      <ul className={shelf}>
        {shown.map((game) => {
          const standing = standings.get(game.name)
          return (
            <li key={game.name} data-tint={game.color} className={entry}>
              <Link href={`/arcade/${game.name}`} prefetch={false} className={gameCard}>
                <GameCardFace game={game} />
              </Link>
              <div className={cx(cluster, css({ justifyContent: 'space-between', ps: '3' }))}>
                <span>
                  {standing?.stars && (
                    <span
                      role="img"
                      aria-label={starsText(standing)}
                      className={css({
                        display: 'flex',
                        alignItems: 'center',
                        gap: '1',
                        fontWeight: 'extrabold',
                      })}
                    >
                      <Picture name="star" />{' '}
                      {standing.stars.toLocaleString(currentLocale(), { maximumFractionDigits: 1 })}
                    </span>
                  )}
                </span>
                <LinkButton href={`/arcade/${game.name}/about`} prefetch={false} look="ghost" size="small">
                  {t('About this game')}
                </LinkButton>
              </div>
            </li>
          )
        })}
      </ul>
      {mayUpload && (
        <LinkButton
          href="/packages"
          prefetch={false}
          look="ghost"
          picture="package"
          className={css({ justifySelf: 'center' })}
        >
          {t('Add a game')}
        </LinkButton>
      )}
    </section>
  )
}
