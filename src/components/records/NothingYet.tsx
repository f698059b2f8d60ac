import type { ReactNode } from 'react'
import { LinkButton } from '@/components/ui/Button'
import { Notice } from '@/components/ui/Notice'
import { rich } from '@/components/ui/rich'
import { t } from '@/lib/language/words'

/** Without a name, the device has no players at all. */
export function NothingYet({ name }: { name?: string }): ReactNode {
  return (
    <Notice
      picture="trophy"
      title={t('No records yet')}
      text={
        name ? (
          <>
            {rich('When {name} plays a game to its end, the wins and best scores will be here.', {
              name: <bdi>{name}</bdi>,
            })}
          </>
        ) : (
          t('Pick a game, add a player, and play to the end. The wins and best scores will be here.')
        )
      }
    >
      <LinkButton href="/arcade" look="solid" size="large" icon="play">
        {t('Pick a game')}
      </LinkButton>
      {!name && (
        <LinkButton href="/account" size="large" picture="key">
          {t('Sign in')}
        </LinkButton>
      )}
    </Notice>
  )
}
