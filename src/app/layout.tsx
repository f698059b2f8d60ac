import '@fontsource-variable/nunito'
import './global.css'
import type { Metadata, Viewport } from 'next'
import type { ReactNode } from 'react'
import { CatalogueScript, WithWords } from '@/components/site/WithWords'
import { spareFontScript } from '@/components/site/spare-font'
import { THEME_BEFORE_PAINT } from '@/components/site/theme-script'
import { CHECK_AGE, TooOld } from '@/components/site/TooOld'
import { currentLanguage } from '@/lib/language/current'
import { directionOf } from '@/lib/language/direction'
import { t } from '@/lib/language/words'
import { Providers } from './providers'

export const generateMetadata = (): Metadata => ({
  title: { default: 'Abacade', template: '%s · Abacade' },
  description: t('Learning games for a family or a class, on a computer of your own.'),
})

/** Every page is drawn for its request, in that device's language. */
export const dynamic = 'force-dynamic'

export const viewport: Viewport = { width: 'device-width', initialScale: 1, themeColor: '#A96B32' }

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  const language = currentLanguage()
  return (
    <html lang={language} dir={directionOf(language)} suppressHydrationWarning>
      <head>
        <script
          dangerouslySetInnerHTML={{
            __html: `${CHECK_AGE}\n${THEME_BEFORE_PAINT}\n${spareFontScript(language)}`,
          }}
        />
        {language !== 'en' && <CatalogueScript language={language} />}
      </head>
      <body>
        <WithWords>
          <Providers>{children}</Providers>
        </WithWords>
        <TooOld />
      </body>
    </html>
  )
}
