'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { chip } from '@styled/recipes'
import { Button } from '@/components/ui/Button'
import { onDemand } from '@/components/ui/on-demand'
import { Picture } from '@/components/ui/Picture'
import { t } from '@/lib/language/words'
import { useWardrobe } from './queries'

const Wardrobe = onDemand(async () => (await import('./Wardrobe')).Wardrobe)

/** The way into a player's wardrobe, with their stars. It is not there while their teacher has it switched off. */
export function DressUp({ playerId }: { playerId: string }): ReactNode {
  const wardrobe = useWardrobe(playerId).data
  const [isShown, setShown] = useState(false)
  if (!wardrobe?.isOpen) return null
  return (
    <>
      <Button picture="top-hat" onClick={() => setShown(true)}>
        {t('Dress up')}
        <span data-tint="gold" className={chip()}>
          <Picture name="star" label={t('Stars:')} className={css({ my: '0.5' })} /> {wardrobe.stars}
        </span>
      </Button>
      {isShown && <Wardrobe {...{ playerId, wardrobe }} onClose={() => setShown(false)} />}
    </>
  )
}
