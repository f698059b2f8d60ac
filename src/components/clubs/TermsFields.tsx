'use client'
import { useState, type ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { Choices } from '@/components/ui/Choices'
import { onDemand } from '@/components/ui/on-demand'
import { Picture } from '@/components/ui/Picture'
import { Toggle } from '@/components/ui/Toggle'
import { holdsValues } from '@/lib/arcade/game/setting-fields'
import { isTurnBased } from '@/lib/arcade/game/turn-settings'
import type { Settings } from '@/lib/clubs/terms'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { useClubData } from './queries'

const GameSettings = onDemand(async () => (await import('./GameSettings')).GameSettings)

export interface ClubGame {
  name: string
  displayName: string
  icon: PictureName
  config: Settings
}

interface Draft {
  game: string
  config: Settings
  rated: boolean
}

const CLOCKS: { label: string; values: Settings }[] = [
  { label: phrase('No clock'), values: { turnClock: 'off' } },
  { label: phrase('3 min'), values: { turnClock: 'timed', clockSeconds: 180, clockIncrement: 2 } },
  { label: phrase('10 min'), values: { turnClock: 'timed', clockSeconds: 600, clockIncrement: 5 } },
  { label: phrase('Over days'), values: { turnClock: 'days' } },
]

const inPairs = css({ '& label': { flex: '1 1 9em', justifyContent: 'start', fontSize: 'sm' } })

export const useClubGames = (): ClubGame[] =>
  useClubData<{ games: ClubGame[] }>('club-games', false).data?.games ?? []

export function GameChoice({
  games,
  value,
  onChange,
}: {
  games: ClubGame[]
  value: string
  onChange(name: string): void
}): ReactNode {
  return (
    <div className={inPairs}>
      <Choices
        legend={t('Game')}
        choices={games.map(({ name, displayName, icon }) => ({
          value: name,
          label: worded(displayName),
          emblem: <Picture name={icon} size={26} />,
        }))}
        value={value}
        onChange={onChange}
      />
    </div>
  )
}

/** What to play, as a request names it, and the fields that choose it. */
export function useTermsFields(): [Draft, ReactNode] {
  const games = useClubGames()
  const [changes, setChanges] = useState<Partial<Draft>>({})
  const [isOpen, setOpen] = useState(false)
  const chosen = games.find(({ name }) => name === changes.game) ?? games[0]
  const draft = { game: chosen?.name ?? '', config: chosen?.config ?? {}, rated: true, ...changes }
  const { game, config, rated } = draft
  const setConfig = (next: Settings): void => setChanges({ ...draft, config: next })
  const fields = (
    <>
      <GameChoice games={games} value={game} onChange={(name) => setChanges({ game: name, rated })} />
      {isTurnBased(config) && !isOpen && (
        <Choices
          legend={t('Clock')}
          choices={CLOCKS.map((clock) => ({ value: clock.label, label: worded(clock.label) }))}
          value={CLOCKS.find(({ values }) => holdsValues(config, values))?.label}
          onChange={(label) =>
            setConfig({ ...config, ...CLOCKS.find((clock) => clock.label === label)?.values })
          }
        />
      )}
      {isOpen ? (
        <GameSettings name={game} config={config} onChange={setConfig} />
      ) : (
        <Button icon="sliders" onClick={() => setOpen(true)}>
          {t('The game’s settings')}
        </Button>
      )}
      <Toggle
        label={t('It counts for ratings')}
        checked={rated}
        onChange={(checked) => setChanges({ ...changes, rated: checked })}
      />
    </>
  )
  return [draft, fields]
}
