// What `abacade game pack` puts around a game's screen, and what a module's screen needs.
export { showScreen } from '@/components/packages/show-screen'
export { useModule } from '@/components/packages/use-module'
export type { LegalMove, ModuleHand, ModuleView } from '@/lib/packages/module-view'
