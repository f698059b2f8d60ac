import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { codeParam, type CodeProps } from '@/app/code-param'
import { NamePicker } from '@/components/pupil/NamePicker'
import { Page } from '@/components/site/Page'
import { t } from '@/lib/language/words'

export const generateMetadata = (): Metadata => ({ title: t('Your class') })

export default async function ClassDoorPage(props: CodeProps): Promise<ReactNode> {
  return (
    <Page>
      <NamePicker code={await codeParam(props)} />
    </Page>
  )
}
