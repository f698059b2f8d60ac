import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { PupilHome } from '@/components/pupil/PupilHome'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('My page') })

export default function PupilPage(): ReactNode {
  return (
    <Page>
      <PupilHome />
    </Page>
  )
}
