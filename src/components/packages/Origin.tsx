import type { ReactNode } from 'react'
import { callout } from '@styled/recipes'
import { note } from '@/components/ui/layout'
import type { GameManifest } from '@/lib/arcade/game/manifest'
import { currentLocale } from '@/lib/language/current'
import { t } from '@/lib/language/words'

export const dayOf = (time: number): string =>
  new Date(time).toLocaleDateString(currentLocale(), { dateStyle: 'long' })

/** Who made an installed game, and whether it is on its way out. */
export function Origin({ manifest: { installed, available } }: { manifest: GameManifest }): ReactNode {
  if (!installed) return null
  const { author: name, version, endsAt } = installed
  const warning = available
    ? endsAt && t('This game is being retired. It can be played until {date}.', { date: dayOf(endsAt) })
    : t('This game has been switched off. Pick another.')
  return (
    <>
      <p className={note}>
        {name
          ? t('Made by {name}. Version {version}.', { name, version })
          : t('Version {version}', { version })}
      </p>
      {warning && (
        <p data-tint="gold" className={callout()}>
          {warning}
        </p>
      )}
    </>
  )
}
