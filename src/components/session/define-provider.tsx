'use client'
import { createContext, use, type ComponentType, type ReactNode } from 'react'

interface GameProvider<Value> {
  /** For `defineGame`. Inside another of itself it adds nothing. */
  Provider: ComponentType<{ children: ReactNode }>
  /** What `useValue` returned, for the screens in play and in the results. */
  useGame(): Value
}

/** A game's React context. `useValue` is a hook that turns the session into the game's own words. */
export function defineProvider<Value extends object>(useValue: () => Value): GameProvider<Value> {
  const GameContext = createContext<Value | null>(null)

  function Source({ children }: { children: ReactNode }): ReactNode {
    return <GameContext value={useValue()}>{children}</GameContext>
  }

  function Provider({ children }: { children: ReactNode }): ReactNode {
    return use(GameContext) ? children : <Source>{children}</Source>
  }

  function useGame(): Value {
    const value = use(GameContext)
    if (value) return value
    throw new Error(
      "This screen is outside its game's Provider. Give the Provider to defineGame, and use useArcadeSession in setup.",
    )
  }

  return { Provider, useGame }
}
