'use client'
import type { ReactNode } from 'react'
import { cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { usePlayers } from '@/components/data/queries'
import { PlayerPicker } from '@/components/players/PlayerPicker'
import { stack } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { Trouble } from '@/components/ui/Trouble'
import { MY_CHILDREN } from '@/lib/classes/groups'
import { t } from '@/lib/language/words'
import { GroupScreen } from './GroupScreen'

export function MyChildren(): ReactNode {
  const { data: players, error } = usePlayers()
  if (!players) return error ? <Trouble error={error} /> : <Loading />
  return (
    <GroupScreen id={MY_CHILDREN} name={t('My children')} noun={t('Children')} members={players}>
      <section className={cx(panel(), stack)}>
        <p>
          {t(
            'These are your own players. To watch from one device while they practise on another, sign in to the same account on both.',
          )}
        </p>
        <PlayerPicker />
      </section>
    </GroupScreen>
  )
}
