import type { ReactNode } from 'react'
import { LinkButton } from '@/components/ui/Button'
import { Notice } from '@/components/ui/Notice'

/** Without a name, the device has no players at all. */
export function NothingYet({ name }: { name?: string }): ReactNode {
  return (
    <Notice
      picture="trophy"
      title="No records yet"
      text={
        name ? (
          <>
            When <bdi>{name}</bdi> plays a game to its end, the wins and best scores will be here.
          </>
        ) : (
          'Pick a game, add a player, and play to the end. The wins and best scores will be here.'
        )
      }
    >
      <LinkButton href="/arcade" look="solid" size="large" icon="play">
        Pick a game
      </LinkButton>
      {!name && (
        <LinkButton href="/account" size="large" picture="key">
          Sign in
        </LinkButton>
      )}
    </Notice>
  )
}
