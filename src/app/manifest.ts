import type { MetadataRoute } from 'next'
import { t } from '@/lib/language/words'

export default function manifest(): MetadataRoute.Manifest {
  return {
    name: 'Abacade',
    short_name: 'Abacade',
    description: t('Learning games for a family or a class.'),
    start_url: '/',
    display: 'standalone',
    background_color: '#FBF3E4',
    theme_color: '#A96B32',
    icons: [
      { src: '/icon.svg', sizes: 'any', type: 'image/svg+xml' },
      { src: '/apple-icon.png', sizes: '512x512', type: 'image/png' },
    ],
  }
}
