// The screens of a game that `defineClassGame` made.
export { ClassStage } from '@/components/class-games/ClassStage'
export { Clouds } from '@/components/class-games/Clouds'
export { Burst, Meter, Scene, Sign, Sprite } from '@/components/class-games/Scene'
export { classScreens } from '@/components/class-games/screens'
export { StepList } from '@/components/class-games/Steps'
export type { Step } from '@/components/class-games/Steps'
export { useClassGame } from '@/components/class-games/use-class-game'
