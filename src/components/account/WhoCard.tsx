'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { rich } from '@/components/ui/rich'
import type { Me } from '@/lib/arcade/client/arcade-api'
import { usePlayers } from '@/components/data/queries'
import { Avatar } from '@/components/ui/Avatar'
import { Button } from '@/components/ui/Button'
import { cluster } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { t } from '@/lib/language/words'
import { Card } from './Card'
import { useSignOut } from './mutations'

const face = css({
  display: 'flex',
  alignItems: 'center',
  gap: '1.5',
  me: '2',
  fontWeight: 'extrabold',
  overflowWrap: 'anywhere',
})

function Players(): ReactNode {
  const { data: players = [] } = usePlayers()
  if (players.length === 0) return null
  return (
    <ul aria-label={t('Your players')} className={cluster}>
      {players.map((player) => (
        <li key={player.id} className={face}>
          <Avatar looks={player} size={36} />
          <bdi>{player.name}</bdi>
        </li>
      ))}
    </ul>
  )
}

export function WhoCard({ account }: Pick<Me, 'account'>): ReactNode {
  const signOut = useSignOut()
  if (!account) {
    return (
      <Card picture="waving-hand" heading={t('You are a guest')}>
        <p>
          {t(
            'You need no account to play. With one, your players, rooms and records are on every device where you sign in, and those from this device come along.',
          )}
        </p>
        <Players />
      </Card>
    )
  }
  return (
    <Card
      picture="waving-hand"
      heading={<>{rich('Signed in as {name}', { name: <bdi>{account.name}</bdi> })}</>}
    >
      <p>{t('Your players, rooms and records are on every device where you sign in.')}</p>
      <Players />
      <ErrorText error={signOut.error} />
      <Button picture="door" disabled={signOut.isPending} onClick={() => signOut.mutate()}>
        {t('Sign out')}
      </Button>
    </Card>
  )
}
