'use client'
import Link from 'next/link'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { input } from '@styled/recipes'
import { cluster, stack } from '@/components/ui/layout'
import type { GameManifest } from '@/lib/arcade/game/manifest'
import { t } from '@/lib/language/words'
import { gameCard, GameCardFace, shelf } from './GameShelf'

const AGES = [4, 5, 6, 7, 8, 9, 10, 11, 12]

/** The games under their heading, each leading to play on this screen. */
export function Games({ games, children }: { games: GameManifest[]; children?: ReactNode }): ReactNode {
  const [age, setAge] = useState(0)
  const suits = ({ ages }: GameManifest): boolean => !age || !ages || (ages[0] <= age && age <= ages[1])
  return (
    <section className={stack}>
      <div className={cx(cluster, css({ justifyContent: 'space-between' }))}>
        {children}
        <select
          aria-label={t('Show games for')}
          value={age}
          className={cx(input(), css({ w: 'auto', minH: '11', fontSize: 'md' }))}
          onChange={({ target }) => setAge(Number(target.value))}
        >
          <option value={0}>{t('Any age')}</option>
          {AGES.map((each) => (
            <option key={each} value={each}>
              {t('Age {each}', { each })}
            </option>
          ))}
        </select>
      </div>
      <ul className={shelf}>
        {games
          .filter((game) => game.available && suits(game))
          .map((game) => (
            <li key={game.name} data-tint={game.color}>
              <Link href={`/arcade/${game.name}`} prefetch={false} className={gameCard}>
                <GameCardFace game={game} />
              </Link>
            </li>
          ))}
      </ul>
    </section>
  )
}
