import '@fontsource-variable/nunito'
import './global.css'
import type { Metadata, Viewport } from 'next'
import type { ReactNode } from 'react'
import { THEME_BEFORE_PAINT } from '@/components/site/theme-script'
import { CHECK_AGE, TooOld } from '@/components/site/TooOld'
import { phrase } from '@/lib/language/phrase'
import { Providers } from './providers'

export const metadata: Metadata = {
  title: { default: 'Abacade', template: '%s · Abacade' },
  description: phrase('Learning games for a family or a class, on a computer of your own.'),
}

export const viewport: Viewport = { width: 'device-width', initialScale: 1, themeColor: '#A96B32' }

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script dangerouslySetInnerHTML={{ __html: `${CHECK_AGE}\n${THEME_BEFORE_PAINT}` }} />
      </head>
      <body>
        <Providers>{children}</Providers>
        <TooOld />
      </body>
    </html>
  )
}
