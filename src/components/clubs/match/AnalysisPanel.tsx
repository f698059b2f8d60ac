'use client'
import { useQuery } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { api } from '@/components/data/api'
import { Button } from '@/components/ui/Button'
import { note } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { rich } from '@/components/ui/rich'
import type { Entry } from '@/lib/arcade/engine/entry'
import type { Analysis } from '@/lib/clubs/analysis'
import type { MatchDetail } from '@/lib/clubs/views'
import { t } from '@/lib/language/words'
import { LineGraph } from '../LineGraph'
import { Empty, Named, row, Section } from '../pieces'
import { LIVE_MS } from '../queries'
import { sayMove } from '../wording'

/** So many of the game's entries, and then perhaps one move, which may never have been played. */
export interface Shown {
  entries: number
  instead?: Entry
}

interface AnalysisPanelProps {
  match: MatchDetail
  shown: Shown
  onShow(shown: Shown): void
}

function Findings({
  match: { players },
  analysis: { leads, slips },
  shown,
  onShow,
}: AnalysisPanelProps & { analysis: Analysis }): ReactNode {
  const [first, second] = players
  const label = css({ textStyle: 'note', fontWeight: 'extrabold' })
  return (
    <>
      <div>
        <p className={label}>{rich('▲ {name} is ahead', { name: <bdi>{first?.name}</bdi> })}</p>
        <LineGraph
          label={t('Who was ahead, move by move')}
          values={leads.map(({ lead }) => lead)}
          range={[-1, 0, 1]}
          marked={Math.max(
            0,
            leads.findLastIndex(({ entries }) => entries <= shown.entries),
          )}
        />
        <p className={label}>{rich('▼ {name} is ahead', { name: <bdi>{second?.name}</bdi> })}</p>
      </div>
      {slips.length === 0 && <Empty>{t('The bot found no big slips. Well played!')}</Empty>}
      {slips.map(({ entries, playerId, nth, made, better }) => {
        const player = players.find(({ id }) => id === playerId)
        return (
          <div key={entries} data-wraps className={row}>
            {player && <Named face={player} />}
            <span className={note}>{t('move {nth}', { nth })}</span>
            <div className={css({ display: 'grid', gridTemplateColumns: '1fr 1fr', gap: '2', w: 'full' })}>
              {[made, better].map((instead, at) => (
                <Button
                  key={at}
                  size="small"
                  className={css({ px: '1' })}
                  look={shown.instead === instead ? 'solid' : 'soft'}
                  aria-pressed={shown.instead === instead}
                  onClick={() => onShow({ entries, instead })}
                >
                  {instead === made ? t('Played // the move that was made') : t('Better')} {sayMove(instead)}
                </Button>
              ))}
            </div>
          </div>
        )
      })}
    </>
  )
}

export function AnalysisPanel(props: AnalysisPanelProps): ReactNode {
  const { id } = props.match
  const [isWanted, setWanted] = useState(false)
  const { data, error } = useQuery({
    queryKey: ['analysis', id],
    queryFn: () => api.call<{ analysis: Analysis | null }>(`/api/matches/${id}/analysis`, { method: 'POST' }),
    enabled: isWanted,
    refetchInterval: ({ state }) => !state.data?.analysis && !state.error && LIVE_MS,
    staleTime: Infinity,
  })
  return (
    <Section picture="robot" title={t('What the bot thinks')}>
      {data?.analysis ? (
        <Findings {...props} analysis={data.analysis} />
      ) : isWanted ? (
        !error && <p role="status">{t('The bot is going through every move. That can take a minute…')}</p>
      ) : (
        <Button look="solid" picture="light-bulb" onClick={() => setWanted(true)}>
          {t('Analyse this game')}
        </Button>
      )}
      <ErrorText error={error} />
    </Section>
  )
}
