'use client'
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { useMe } from '@/components/data/queries'
import { useSession, useTable, useViewerId } from '@/components/session/table'
import { Button, IconButton } from '@/components/ui/Button'
import { definePreference, usePreference } from '@/components/ui/preference'
import { soundOn, wakeSpeaker } from '@/components/ui/sound'
import { readsAloud } from '@/components/ui/speech'
import { t } from '@/lib/language/words'
import { useRounds } from './Provider'
import { playJingle, playStep, type Jingle } from './score'

const musicOn = definePreference('music', [true, false])

/** Notes are handed to the speaker this far ahead, which outlasts a busy moment and still stops promptly. */
const AHEAD_SECONDS = 0.3
const LOOK_MS = 100
const HURRY_MS = 5000

// A projector's stage takes no presses otherwise.
const control = css({
  pointerEvents: 'auto',
  '&[aria-pressed=false] > img': { filter: 'grayscale(1)', opacity: 0.4 },
})

/** The projector, or a screen that all the players share. Never a pupil's, since thirty may be in one room. */
function useIsBandstand(): boolean {
  const { mode, room, maySteer } = useTable()
  const { seats, isShow } = useRounds()
  const viewerId = useViewerId()
  const me = useMe()
  if (!isShow || mode === 'projector') return isShow
  const hasEverybody = seats.every(({ owner }) => owner === null || owner === viewerId)
  // A class that tries a game out has it on every device, and steers none of them.
  return hasEverybody && maySteer && !room?.isDiscreet && !me.isLoading && !me.data?.isPupil
}

/** Plays once, and again for each new `cue`. */
export function useJingle(name: Jingle, cue?: number): void {
  const isBandstand = useIsBandstand()
  useEffect(() => {
    const audio = isBandstand && musicOn.get() && wakeSpeaker()
    if (audio) playJingle(audio, name)
  }, [isBandstand, name, cue])
}

/** A browser keeps a page silent until somebody has pressed on it. */
function useIsHushedByBrowser(): boolean {
  const [isHushed, setHushed] = useState(() => globalThis.navigator?.userActivation?.hasBeenActive === false)
  useEffect(() => {
    const wake = (): void => setHushed(false)
    addEventListener('click', wake)
    return () => removeEventListener('click', wake)
  }, [])
  return isHushed
}

function useThinkingMusic(isPlaying: boolean): void {
  const { connection } = useTable()
  const { deadline } = useRounds().view
  const isHurried = useEffectEvent(() => deadline !== null && deadline - connection.now() < HURRY_MS)
  useEffect(() => {
    if (!isPlaying) return
    let [step, at] = [0, 0]
    const playing = setInterval(() => {
      const audio = wakeSpeaker()
      if (!audio) return
      at = Math.max(at, audio.currentTime)
      while (at < audio.currentTime + AHEAD_SECONDS) at += playStep(audio, step++, at, isHurried())
    }, LOOK_MS)
    return () => clearInterval(playing)
  }, [isPlaying])
}

function Band(): ReactNode {
  const { phase, question } = useRounds().view
  const { running } = useSession('running')
  const [isOn, hasSound, isReading] = [
    usePreference(musicOn),
    usePreference(soundOn),
    usePreference(readsAloud),
  ]
  const isHushed = useIsHushedByBrowser()
  const needsEars = isReading || question.isSpoken || question.dictation !== undefined
  useThinkingMusic(isOn && running && phase === 'question' && !needsEars)
  if (!hasSound) return null
  if (isOn && isHushed)
    return (
      <Button size="small" picture="musical-notes" className={control}>
        {t('Play music')}
      </Button>
    )
  return (
    <IconButton
      label={t('Music')}
      picture="musical-notes"
      look="soft"
      aria-pressed={isOn}
      className={control}
      onClick={() => musicOn.set(!isOn)}
    />
  )
}

/** The music while a question is open, and its switch, on a screen that has music. */
export function Music(): ReactNode {
  return useIsBandstand() && <Band />
}
