'use client'
import type { ReactNode } from 'react'
import { fullScreen } from '@/components/ui/layout'
import { t } from '@/lib/language/words'
import { Trouble } from './providers'

// Without the site's frame, as is not-found.tsx: every page loads the code of these two.
export default function ErrorPage(): ReactNode {
  return (
    <main className={fullScreen}>
      <Trouble error={{ message: t('This page broke. Your games are safe.') }} />
    </main>
  )
}
