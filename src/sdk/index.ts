// All that a game's screens may import.
export * from './rules'
export { css, cx } from '@styled/css'
export { callout, centred, chip, column, input, panel, plate, shelf } from '@styled/recipes'
export { defineGame } from '@/components/session/define-game'
export { defineProvider } from '@/components/session/define-provider'

export { useActions } from '@/components/session/use-actions'
export { useArcadeSession } from '@/components/session/use-arcade-session'
export type { ArcadeSession } from '@/components/session/use-arcade-session'
export { useCountdown } from '@/components/session/use-countdown'
export { useFrames } from '@/components/session/use-frames'
export { useLazyPart } from '@/components/session/use-lazy-part'
export { useMotion } from '@/components/session/use-motion'
export type { Motion } from '@/components/session/use-motion'
export { usePresence, useSharing } from '@/components/session/use-presence'
export {
  buildPlayerMetadata,
  useGameMode,
  useRoomData,
  useUpdateGameConfig,
  useViewerId,
} from '@/components/session/table'

export { Countdown } from '@/components/session/Countdown'
export { FitGrid } from '@/components/session/FitGrid'
export { HowTo, HowToStep } from '@/components/session/HowTo'
export { PlayerBar } from '@/components/session/PlayerBar'
export { Prompt } from '@/components/session/Prompt'
export { ScreenCover } from '@/components/session/ScreenCover'
export { Avatar } from '@/components/ui/Avatar'
export { Button, IconButton } from '@/components/ui/Button'
export { NumberEntry } from '@/components/ui/NumberEntry'
export { Confirm, Dialog } from '@/components/ui/Dialog'
export { NumberPad } from '@/components/ui/NumberPad'
export { Picture } from '@/components/ui/Picture'
export { ReadAloudButton, useReadAloud } from '@/components/ui/ReadAloud'
export { playSound } from '@/components/ui/sound'
export { ErrorText, TextField } from '@/components/ui/TextField'
export { takeTouches } from '@/components/ui/touches'
export { useSize } from '@/components/ui/use-size'
export type { Size } from '@/components/ui/use-size'
export { useSoundCue } from '@/components/ui/use-sound-cue'
export { formatDuration } from '@/lib/duration'

export { Abacus } from '@/components/abacus/Abacus'
export { BeadSteps } from '@/components/abacus/BeadSteps'
export { Numeral } from '@/components/abacus/Numeral'
export { rich } from '@/components/ui/rich'
export { currentLocale } from '@/lib/language/current'
export { t, worded, wordedMaths, wordList } from '@/lib/language/words'
