import type { ReactNode } from 'react'
import { fullScreen } from '@/components/ui/layout'
import { Notice } from '@/components/ui/Notice'
import { t } from '@/lib/language/words'
import { LinkButton } from './providers'

export default function NotFound(): ReactNode {
  return (
    <main className={fullScreen}>
      <Notice
        picture="compass"
        title={t('There is no such page or game')}
        text={t('Check the address, or pick one of the games.')}
      >
        <LinkButton href="/arcade" look="solid">
          {t('See the games')}
        </LinkButton>
        <LinkButton href="/">{t('Home')}</LinkButton>
      </Notice>
    </main>
  )
}
