'use client'
import type { ReactNode } from 'react'
import { useNeeds } from '@/components/players/use-needs'
import { Page } from '@/components/site/Page'
import { Banner } from '@/components/ui/Banner'
import { fullScreen } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { Toast } from '@/components/ui/Toast'
import { Trouble } from '@/components/ui/Trouble'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { worded } from '@/lib/language/words'
import type { Player } from '@/lib/players/looks'
import { BreakScreen } from './BreakScreen'
import { PausedScreen } from './PausedScreen'
import { PlayerGone } from './PlayerGone'
import { PracticeHome } from './PracticeHome'
import { SessionStage } from './SessionStage'
import { SessionSummary } from './SessionSummary'
import { usePractice } from './use-practice'

/** Shows whichever screen the server says that this pupil is at. */
export function PupilPractice({ player, hasOthers }: { player: Player; hasOthers: boolean }): ReactNode {
  const { view, trouble, send, refused, clearRefused, showBeads } = usePractice(player.id)
  useNeeds([player.id])
  if (isRefusal(trouble) && trouble.code === 'not-found')
    return (
      <Page>
        <PlayerGone name={player.name} />
      </Page>
    )
  if (!view) return <Page>{trouble ? <Trouble error={trouble} /> : <Loading />}</Page>
  const { pausedBy, break: current, session, summary, revision } = view
  const banner = trouble && <Banner picture="electric-plug" color="orange" text={worded(trouble.message)} />
  return (
    <div data-tint={player.color}>
      {!pausedBy && (current || session) ? (
        <div className={fullScreen}>
          {banner}
          {current ? (
            <BreakScreen
              key={current.id}
              player={player}
              current={current}
              onSkip={() => send({ type: 'SKIP_BREAK', breakId: current.id })}
            />
          ) : (
            session && <SessionStage player={player} session={session} send={send} showBeads={showBeads} />
          )}
        </div>
      ) : (
        <Page>
          {banner}
          {pausedBy ? (
            <PausedScreen by={pausedBy} hasOthers={hasOthers} send={send} />
          ) : summary ? (
            <SessionSummary
              player={player}
              summary={summary}
              onClose={() => send({ type: 'CLOSE_SUMMARY' })}
            />
          ) : (
            <PracticeHome player={player} revision={revision} hasOthers={hasOthers} send={send} />
          )}
        </Page>
      )}
      {refused && <Toast reason={refused} onDone={clearRefused} />}
    </div>
  )
}
