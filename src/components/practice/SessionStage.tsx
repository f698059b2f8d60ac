'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Icon } from '@/components/ui/Icon'
import { playSound } from '@/components/ui/sound'
import { t } from '@/lib/language/words'
import type { Player } from '@/lib/players/looks'
import type { Beads, LearnerMove } from '@/lib/practice/commands'
import type { PracticeSessionView } from '@/lib/practice/pupil-view'
import { Asking } from './Asking'
import { Miss } from './Miss'
import { PartIntro } from './PartIntro'
import { ProgressBar } from './ProgressBar'
import { Solving } from './Solving'
import type { SendMove } from './use-practice'

const stage = css({
  position: 'relative',
  display: 'flex',
  flexDirection: 'column',
  flex: '1',
  w: 'full',
  maxW: '1500px',
  minH: '0',
  mx: 'auto',
  p: { base: '2', md: '5' },
  pt: '0',
})
const cheer = css({
  position: 'absolute',
  top: '40%',
  left: '50%',
  display: 'flex',
  alignItems: 'center',
  gap: '2',
  px: '6',
  py: '3',
  transform: 'translateX(-50%)',
  bg: 'green.solid',
  color: 'white',
  borderRadius: 'full',
  boxShadow: 'lifted',
  fontSize: { base: '3xl', md: '5xl' },
  fontWeight: 'black',
  opacity: 0,
  pointerEvents: 'none',
  animation: 'floatAway 1100ms ease-in',
})

interface SessionStageProps {
  player: Player
  session: PracticeSessionView
  send: SendMove
  showBeads(beads: Beads): void
}

export function SessionStage({ player, session, send, showBeads }: SessionStageProps): ReactNode {
  const [solvedId, setSolvedId] = useState<string | null>(null)
  const { problem, kind } = session

  async function answer(move: Extract<LearnerMove, { type: 'ANSWER' | 'GIVE' }>): Promise<boolean> {
    const view = await send(move)
    if (!view) return false
    const isRight = view.session?.problem?.id !== move.problemId
    playSound(isRight ? 'right' : 'wrong')
    if (isRight) setSolvedId(move.problemId)
    return true
  }

  return (
    <>
      <ProgressBar player={player} session={session} onPause={() => send({ type: 'PAUSE' })} />
      <main data-stage className={stage}>
        {!problem ? (
          <PartIntro session={session} onReady={() => send({ type: 'READY' })} />
        ) : problem.question ? (
          <Asking
            key={problem.id}
            problem={problem}
            question={problem.question}
            onAnswer={(given) => answer({ type: 'GIVE', problemId: problem.id, given })}
            send={send}
          />
        ) : problem.miss ? (
          <Miss key={problem.id} problem={problem} miss={problem.miss} send={send} />
        ) : (
          <Solving
            key={problem.id}
            kind={kind}
            problem={problem}
            onAnswer={(given) => answer({ type: 'ANSWER', problemId: problem.id, answer: given })}
            onHelp={async () => (await send({ type: 'HELP', problemId: problem.id })) !== null}
            onBeads={(value) => showBeads({ problemId: problem.id, value })}
          />
        )}
        <div role="status">
          {solvedId && (
            <p key={solvedId} className={cheer}>
              <Icon name="check" /> {t('Right!')}
            </p>
          )}
        </div>
      </main>
    </>
  )
}
