'use client'
import { useEffect, useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { MuteButton } from '@/components/session/TopBar'
import { Button } from '@/components/ui/Button'
import { Confirm } from '@/components/ui/Dialog'
import { Picture } from '@/components/ui/Picture'
import { playSound } from '@/components/ui/sound'
import { formatDuration } from '@/lib/duration'
import { t } from '@/lib/language/words'
import type { BreakView } from '@/lib/practice/pupil-view'
import { useSecondsLeft } from './use-break'

const WARNING_SECONDS = 30

const bar = css({
  display: 'flex',
  alignItems: 'center',
  gap: { base: '0', md: '1' },
  flexShrink: 0,
  h: { base: '14', md: '16' },
  px: { base: '2', md: '5' },
})
const clock = css({
  display: 'flex',
  alignItems: 'center',
  gap: { base: '1', md: '2' },
  me: 'auto',
  px: { base: '2', md: '4' },
  py: '1',
  bg: 'tint.soft',
  color: 'tint.ink',
  borderRadius: 'full',
  fontSize: { base: 'xl', md: '3xl' },
  fontWeight: 'black',
  fontVariantNumeric: 'tabular-nums',
  lineHeight: 'tight',
})
const warning = css({ maxW: { base: '12', md: 'none' }, fontSize: { base: 'xs', md: 'lg' }, lineHeight: '1' })
const sand = css({ flexShrink: 0, h: '1.5', mb: '1', bg: 'tint.solid', transition: 'width 1s linear' })
const wideOnly = css({ smDown: { srOnly: true } })

interface BreakBarProps {
  current: BreakView
  onSkip(): void
  /** Buttons. */
  children?: ReactNode
}

/** The time left, and the way back. The warning takes no room from the game, so nothing moves under a finger. */
export function BreakBar({ current, onSkip, children }: BreakBarProps): ReactNode {
  const seconds = useSecondsLeft(current)
  const [isAsking, setAsking] = useState(false)
  const isNearlyOver = seconds <= WARNING_SECONDS && !current.isFinished
  const tint = isNearlyOver ? 'orange' : 'green'
  useEffect(() => {
    if (isNearlyOver) playSound('turn')
  }, [isNearlyOver])
  return (
    <>
      <header className={bar}>
        <div data-tint={tint} className={clock}>
          {!isNearlyOver && <Picture name="hourglass-not-done" />}
          <span role="timer" aria-label={t('Break time left')}>
            {formatDuration(seconds * 1000)}
          </span>
          <span role="status" className={warning}>
            {isNearlyOver && t('Nearly time!')}
          </span>
        </div>
        {children}
        <MuteButton />
        <Button
          picture="seedling"
          aria-label={t('Back to practice')}
          onClick={current.isFinished ? onSkip : () => setAsking(true)}
        >
          <span className={wideOnly}>{t('Back to practice')}</span>
        </Button>
      </header>
      <div
        data-tint={tint}
        className={sand}
        style={{ width: `${(100 * seconds) / (current.minutes * 60)}%` }}
      />
      {isAsking && (
        <Confirm
          title={t('Back to practice?')}
          action={t('End my break')}
          onConfirm={onSkip}
          onClose={() => setAsking(false)}
        >
          {t('The time that is left is not saved for later.')}
        </Confirm>
      )}
    </>
  )
}
