// The rules of games in which a class answers at its own pace. Apart from `rules`, so that other games do not load it.
export { defineClassGame } from '@/lib/arcade/class-games/define-class-game'
export type { ClassContext } from '@/lib/arcade/class-games/definition'
export { answerBySetting, classSettings } from '@/lib/arcade/class-games/settings'
export { balancedTeams, teachersGroups, teamRows } from '@/lib/arcade/class-games/teams'
export type { ClassView } from '@/lib/arcade/class-games/view'
