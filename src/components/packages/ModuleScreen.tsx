'use client'
import { useState, type FormEvent, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { panel, shelf } from '@styled/recipes'
import { Countdown } from '@/components/session/Countdown'
import { PlayerBar } from '@/components/session/PlayerBar'
import { Prompt } from '@/components/session/Prompt'
import { Button } from '@/components/ui/Button'
import { heading, stack } from '@/components/ui/layout'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { t, worded } from '@/lib/language/words'
import type { LegalMove } from '@/lib/packages/module-view'
import { Facts } from './Facts'
import { useModule } from './use-module'

const page = css({ flex: '1', minH: '0', overflowY: 'auto', w: 'full', maxW: '60rem', mx: 'auto', p: '1' })
const columns = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fit, minmax(min(100%, 18rem), 1fr))',
  alignItems: 'start',
  gap: '3',
})

function JsonBox({ onMove }: { onMove(move: unknown): void }): ReactNode {
  const [text, setText] = useState('')
  const [isWrong, setWrong] = useState(false)
  function submit(event: FormEvent): void {
    event.preventDefault()
    try {
      onMove(JSON.parse(text))
      setWrong(false)
    } catch {
      setWrong(true)
    }
  }
  return (
    <form className={stack} onSubmit={submit}>
      <TextField
        label={t('Your move, as JSON')}
        dir="ltr"
        value={text}
        maxLength={4000}
        onChange={({ target }) => setText(target.value)}
      />
      <ErrorText
        error={isWrong ? { message: t('That is not JSON. Check its quotes and brackets.') } : null}
      />
      <Button type="submit" look="solid">
        {t('Send')}
      </Button>
    </form>
  )
}

function Moves({ moves, onMove }: { moves: LegalMove[] | null; onMove(move: unknown): void }): ReactNode {
  if (!moves) return <JsonBox onMove={onMove} />
  return (
    <div role="group" aria-label={t('Your moves')} className={cx(shelf(), css({ gap: '2' }))}>
      {moves.map(({ label, move }, at) => (
        <Button
          key={at}
          look="solid"
          size="large"
          className={css({ maxW: 'full', overflowWrap: 'anywhere' })}
          onClick={() => onMove(move)}
        >
          {worded(label)}
        </Button>
      ))}
    </div>
  )
}

/** The screen of a module that brings none. */
export function ModuleScreen(): ReactNode {
  const { state, seats, mySeats, mover, result, sendMove } = useModule()
  const { round, rounds, score, hands, deadline, first } = state
  const turn = `${round} ${mover?.playerId}`
  const [lookedAt, look] = useState('')
  // Two at one screen each have to ask for their own side of it.
  const isCovered = mover !== undefined && mySeats.length > 1 && lookedAt !== turn
  const shown = mySeats.length > 1 ? (isCovered ? undefined : mover) : mySeats[0]
  const hand = shown && hands[shown.playerId]
  return (
    <>
      <PlayerBar detail={(seat) => score[seats.indexOf(seat)]} />
      <div role="region" aria-label={t('Game')} tabIndex={0} className={cx(stack, page, css({ mt: '3' }))}>
        {!result && (
          <Prompt role="status" seat={mover} className={css({ fontSize: { base: 'lg', md: '3xl' } })}>
            {mover
              ? t('Round {round}: {name}, make your move.', { round, name: mover.name })
              : t('Round {round}: waiting for a move.', { round })}
          </Prompt>
        )}
        {!result && (
          <div className={css({ justifySelf: 'center' })}>
            <Countdown deadline={deadline} total={state.limitSeconds} />
          </div>
        )}
        {isCovered ? (
          <Button
            look="solid"
            size="large"
            picture="eyes"
            className={css({ justifySelf: 'center' })}
            onClick={() => look(turn)}
          >
            {t('Show me, and nobody else')}
          </Button>
        ) : (
          mover && (
            <Moves
              key={turn}
              moves={hand?.moves ?? null}
              onMove={(data) => sendMove({ type: 'MOVE', data })}
            />
          )
        )}
        <div className={columns}>
          <section className={cx(panel(), stack)}>
            <h2 className={heading}>{hand ? t('What you can see') : t('How it began')}</h2>
            <Facts value={hand ? hand.state : first} seats={seats} />
          </section>
          {rounds.toReversed().map((past) => (
            <section key={past.round} className={cx(panel(), stack)}>
              <h2 className={heading}>{t('Round {round}', { round: past.round })}</h2>
              <Facts value={past.result} seats={seats} />
            </section>
          ))}
        </div>
      </div>
    </>
  )
}
