'use client'
import { useMemo, useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import type { Game } from '@/components/session/define-game'
import { WithGame } from '@/components/session/WithGame'
import { IconButton, LinkButton } from '@/components/ui/Button'
import { cluster, stack } from '@/components/ui/layout'
import { Trouble } from '@/components/ui/Trouble'
import { advance } from '@/lib/arcade/engine/advance'
import type { Session } from '@/lib/arcade/engine/session'
import { isTurnBased } from '@/lib/arcade/game/turn-settings'
import { replayingSaved, type SavedGame } from '@/lib/arcade/saved-games/saved-game'
import { Timeline } from '@/lib/arcade/saved-games/timeline'
import type { MatchDetail } from '@/lib/clubs/views'
import { t, worded } from '@/lib/language/words'
import { atOnce } from '@/lib/slices'
import { useActing } from '../acting'
import { DialogButton } from '../DialogButton'
import { WatchButton } from '../MatchRow'
import { Loaded, Masthead, Section } from '../pieces'
import { bench, Position } from '../Position'
import { useClubData, useMatch } from '../queries'
import { StudyThis } from '../study/Studies'
import { TalkBox } from '../TalkBox'
import { sayOutcome, sayTerms } from '../wording'
import { AnalysisPanel, type Shown } from './AnalysisPanel'
import { MatchTools, RatingChanges } from './MatchTools'

/** Where both choose at once, a move shows only together with the one that the other player really made. */
function sessionAt(game: Game, saved: SavedGame, timeline: Timeline, { entries, instead }: Shown): Session {
  const before = timeline.after(entries)
  const moved = instead && advance(game, before, instead)
  if (!moved?.ok) return before
  const waiting = moved.session.play?.awaited.find(({ since }) => since <= entries)
  const theirs = saved.entries
    .slice(entries + 1)
    .find((entry) => entry.kind === 'move' && entry.playerId === waiting?.playerId)
  const both = theirs && advance(game, moved.session, theirs)
  return both?.ok ? both.session : moved.session
}

function Stepper({
  game,
  saved,
  timeline,
  match,
  children,
}: {
  game: Game
  saved: SavedGame
  timeline: Timeline
  match: MatchDetail
  children: ReactNode
}): ReactNode {
  const stops = useMemo(
    () => saved.entries.flatMap(({ kind }, at) => (['start', 'move', 'timer'].includes(kind) ? at + 1 : [])),
    [saved],
  )
  const [shown, setShown] = useState<Shown>({ entries: stops.at(-1) ?? 1 })
  const session = useMemo(() => sessionAt(game, saved, timeline, shown), [game, saved, timeline, shown])
  const step = stops.findLastIndex((entries) => entries <= shown.entries)
  const go = (to: number): void =>
    setShown({ entries: stops[Math.min(stops.length - 1, Math.max(0, to))] ?? 1 })
  return (
    <div className={bench}>
      <div data-tint={game.manifest.color}>
        <Position game={game} session={session} />
        <div className={css({ display: 'flex', alignItems: 'center', gap: '1' })}>
          <IconButton
            look="soft"
            icon="back"
            label={t('Step back')}
            onClick={() => go(shown.instead ? step : step - 1)}
          />
          <input
            type="range"
            aria-label={t('Step')}
            min={0}
            max={stops.length - 1}
            value={step}
            className={css({ flex: '1', minW: '0', h: '11', accentColor: 'tint.solid' })}
            onChange={({ target }) => go(target.valueAsNumber)}
          />
          <IconButton look="soft" icon="forward" label={t('Step on')} onClick={() => go(step + 1)} />
        </div>
      </div>
      <div className={stack}>
        {match.canBeAnalysed && <AnalysisPanel match={match} shown={shown} onShow={setShown} />}
        {match.replayId && (
          <DialogButton picture="books" label={t('Study from here')}>
            {() => (
              <StudyThis
                clubId={match.clubId}
                chapter={{ replayId: match.replayId ?? '', entries: shown.entries }}
              />
            )}
          </DialogButton>
        )}
        {children}
      </div>
    </div>
  )
}

function Opened({
  game,
  saved,
  ...rest
}: {
  game: Game
  saved: SavedGame
  match: MatchDetail
  children: ReactNode
}): ReactNode {
  const opened = useMemo(() => {
    const timeline = new Timeline(game, saved.entries.length)
    return { timeline, replayed: atOnce(replayingSaved(game, saved, timeline.note)) }
  }, [game, saved])
  return opened.replayed.ok ? (
    <Stepper {...{ game, saved, ...rest }} timeline={opened.timeline} />
  ) : (
    <Trouble error={opened.replayed} />
  )
}

function Review({ match }: { match: MatchDetail }): ReactNode {
  const { id, clubId, tournamentId, players, status, room, replayId, config, mine } = match
  const isStepped = replayId !== null && isTurnBased(config)
  const replay = useClubData<SavedGame>(isStepped ? `replays/${replayId}` : null, false)
  const acting = useActing(mine)
  const talk = (
    <>
      <div className={cluster}>
        <MatchTools match={match} />
      </div>
      <Section picture="speech-balloon" title={t('Talk')}>
        <TalkBox
          clubId={clubId}
          place={`match:${id}`}
          playerId={players.find((player) => mine.includes(player.id))?.id ?? acting}
        />
      </Section>
    </>
  )
  return (
    <div className={stack}>
      <Masthead
        back={
          tournamentId
            ? { href: `/tournaments/${tournamentId}`, label: t('Tournament') }
            : { href: `/clubs/${clubId}`, label: t('Club') }
        }
        title={players.map(({ name }) => name).join(' v ')}
        detail={`${status === 'over' ? sayOutcome(match) : t('Being played')} · ${worded(sayTerms(match))}`}
      >
        <RatingChanges match={match} />
        {status !== 'over' && room && <WatchButton room={room} />}
        {replayId && (
          <LinkButton size="small" picture="film-frames" href={`/replay/${replayId}`} prefetch={false}>
            {t('Replay')}
          </LinkButton>
        )}
      </Masthead>
      {isStepped && !replay.error ? (
        <Loaded query={replay}>
          {(saved) => (
            <WithGame name={saved.game}>
              {(game) => <Opened {...{ game, saved, match }}>{talk}</Opened>}
            </WithGame>
          )}
        </Loaded>
      ) : (
        talk
      )}
    </div>
  )
}

export function MatchReview({ id }: { id: string }): ReactNode {
  return <Loaded query={useMatch(id, false)}>{(match) => <Review match={match} />}</Loaded>
}
