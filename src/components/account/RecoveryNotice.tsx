'use client'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { Button, LinkButton } from '@/components/ui/Button'
import { cluster } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import { ErrorText } from '@/components/ui/TextField'
import { rich } from '@/components/ui/rich'
import { t } from '@/lib/language/words'
import { useMakeCode, useRecovery } from './recovery'
import { RecoveryDialog } from './RecoveryDialog'

const notice = css({
  gap: '3',
  p: '3',
  bg: 'tint.soft',
  color: 'tint.ink',
  borderRadius: 'panel',
  _print: { display: 'none' },
})

/** Warns a guest who has something to lose. It is nothing to anybody else, or once they have a code. */
export function RecoveryNotice(): ReactNode {
  const isNeeded = useRecovery().data?.isNeeded
  const make = useMakeCode()
  if (make.data) return <RecoveryDialog code={make.data.code} onClose={make.reset} />
  if (!isNeeded) return null
  return (
    <aside aria-label={t('Recovery code')} data-tint="gold" className={cx(cluster, notice)}>
      <Picture name="ring-buoy" size={36} />
      <p className={css({ flex: '1', minW: '48' })}>
        {rich(
          '<strong>Only this browser knows you.</strong> If it is wiped, you need a recovery code or an account to get your classes and decks back.',
          { strong: <strong /> },
        )}
      </p>
      <div className={cluster}>
        <Button look="solid" onClick={() => make.mutate()}>
          {t('Get a recovery code')}
        </Button>
        <LinkButton href="/account" prefetch={false}>
          {t('Use an account')}
        </LinkButton>
      </div>
      <ErrorText error={make.error} />
    </aside>
  )
}
