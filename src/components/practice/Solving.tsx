'use client'
import { useEffect, useState, type KeyboardEvent, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Abacus } from '@/components/abacus/Abacus'
import { Button, IconButton } from '@/components/ui/Button'
import { NumberPad } from '@/components/ui/NumberPad'
import { typedKey } from '@/components/ui/typed-key'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { t } from '@/lib/language/words'
import type { ProblemView } from '@/lib/practice/pupil-view'
import type { Part } from '@/lib/practice/plan'
import { saySum } from '@/lib/soroban/step-wording'
import { totalOf } from '@/lib/soroban/steps'
import { readsAloud, speak, stopSpeaking, useHasVoice } from '@/components/ui/speech'
import { Steps } from './Steps'
import { SumCard } from './SumCard'

const desk = css({
  display: 'flex',
  flexDirection: 'column',
  gap: { base: '2', md: '5' },
  flex: '1',
  minH: '0',
  _landscape: { flexDirection: 'row' },
})
const work = css({ display: 'flex', gap: { base: '2', md: '5' }, flex: '1', minW: '0', minH: '0' })
const frame = css({
  display: 'grid',
  gridTemplate: 'minmax(0, 1fr) auto / minmax(0, 1fr)',
  justifyItems: 'center',
  flex: '3',
  minW: '0',
})
const entry = css({
  display: 'flex',
  flexDirection: 'column',
  gap: { base: '2', md: '4' },
  h: '46%',
  minH: '0',
  '&[data-low]': { _portrait: { h: '32%' } },
  _landscape: { alignSelf: 'center', w: 'clamp(240px, 30%, 440px)', h: 'min(100%, 680px)' },
})
const row = css({ display: 'flex', gap: '2', h: 'clamp(52px, 8dvh, 96px)' })
const typedBox = css({
  display: 'grid',
  placeItems: 'center',
  flex: '1',
  minW: '0',
  bg: 'card',
  border: '3px solid {colors.tint.solid}',
  borderRadius: 'control',
  fontSize: 'clamp(32px, 5dvh, 60px)',
  fontWeight: 'black',
  lineHeight: '1',
})

/** The number pad has these keys, even while the abacus has the focus. */
function keepForAnswer(event: KeyboardEvent): void {
  if (/^(\d|Backspace)$/.test(typedKey(event)) && !event.ctrlKey && !event.metaKey && !event.altKey)
    event.preventDefault()
}

/** The term that the beads are ready for: from `earliest` on if they fit one, and otherwise `earliest` itself. */
function termAfter(terms: number[], beads: number, earliest: number): number {
  return Math.max(
    earliest,
    terms.findIndex((_, index) => index >= earliest && totalOf(terms.slice(0, index)) === beads),
  )
}

interface SolvingProps {
  kind: Part['kind']
  problem: ProblemView
  onAnswer(answer: number): void
  /** Resolves to whether the server has noted it. */
  onHelp(): Promise<boolean>
  onBeads(value: number): void
}

export function Solving({ kind, problem, onAnswer, onHelp, onBeads }: SolvingProps): ReactNode {
  const { terms } = problem
  const [typed, setTyped] = useState('')
  const [beads, setBeads] = useState(problem.beads)
  const [termsHelped, setTermsHelped] = useState(0)
  const [helpingWith, setHelpingWith] = useState<number | null>(null)
  const hasVoice = useHasVoice()
  const spoken = saySum(terms)
  // Room for any carry from the start, so that no column appears under a finger.
  const columns = terms.some((term) => Math.abs(term) > 9) ? 3 : 2

  useEffect(() => {
    if (hasVoice && readsAloud.get()) speak(spoken)
    return stopSpeaking
  }, [hasVoice, spoken])

  function moveBeads(value: number): void {
    setBeads(value)
    onBeads(value)
  }

  async function askForHelp(): Promise<void> {
    if (await onHelp()) setHelpingWith(termAfter(terms, beads, termsHelped % terms.length))
  }

  function leaveHelp(index: number): void {
    moveBeads(totalOf(terms.slice(0, index + 1)))
    setTermsHelped(index + 1)
    setHelpingWith(null)
  }

  if (helpingWith !== null) {
    return (
      <Steps
        start={totalOf(terms.slice(0, helpingWith))}
        terms={terms.slice(helpingWith, helpingWith + 1)}
        action={t('Back to my sum')}
        onDone={() => leaveHelp(helpingWith)}
      />
    )
  }
  return (
    // A clicked button must not take the focus, or Enter would press it again instead of answering.
    <div className={desk} onMouseDown={(event) => event.preventDefault()}>
      <div className={work}>
        <SumCard terms={terms} inLine={kind === 'linear'} />
        {kind === 'abacus' && (
          <div className={frame} onKeyDownCapture={keepForAnswer}>
            <Abacus value={beads} columns={columns} interactive onChange={moveBeads} />
            <Button
              look="ghost"
              size="small"
              icon="again"
              onClick={() => {
                moveBeads(0)
                setTermsHelped(0)
              }}
            >
              {t('Clear beads')}
            </Button>
          </div>
        )}
      </div>
      <div data-low={kind === 'abacus' || undefined} className={entry}>
        <div className={row}>
          <Button picture="light-bulb" onClick={askForHelp}>
            {t('Help')}
          </Button>
          <output aria-label={t('Your answer')} className={typedBox}>
            {typed || <span className={css({ color: 'outline' })}>?</span>}
          </output>
          {hasVoice && (
            <IconButton
              label={t('Read aloud')}
              look="soft"
              picture="speaker-high-volume"
              onClick={() => speak(spoken)}
            />
          )}
        </div>
        <NumberPad
          onDigit={(digit) =>
            setTyped((before) => String(Number(before + digit)).slice(0, LIMITS.answerDigits))
          }
          onBackspace={() => setTyped((before) => before.slice(0, -1))}
          onEnter={() => typed && onAnswer(Number(typed))}
        />
      </div>
    </div>
  )
}
