'use client'
import { useQuery } from '@tanstack/react-query'
import { useRouter } from 'next/navigation'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { DownloadPdf } from '@/components/print/DownloadPdf'
import { WithTypesetter } from '@/components/print/Maker'
import { Preview } from '@/components/print/Preview'
import { Button, LinkButton } from '@/components/ui/Button'
import { cluster, note } from '@/components/ui/layout'
import { Loading, Notice } from '@/components/ui/Notice'
import { Trouble } from '@/components/ui/Trouble'
import { request } from '@/lib/arcade/client/request'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { t, worded } from '@/lib/language/words'
import type { Typesetter } from '@/lib/print/typesetter'
import { today, type WorksheetSettings } from '@/lib/worksheets/settings'
import { useOwnWorksheet, usePrintout } from './use-worksheet'

const MAKER = '/create/worksheets'
const column = css({ display: 'flex', flexDirection: 'column', gap: '3', maxW: '4xl', md: { maxH: '85dvh' } })

function ReadOnly({ settings, type }: { settings: WorksheetSettings; type: Typesetter }): ReactNode {
  const own = useOwnWorksheet()
  const router = useRouter()
  const printout = usePrintout(settings, type)
  const editCopy = (): void => {
    own.change(settings)
    router.push(MAKER)
  }
  return (
    <div className={column}>
      <div className={cluster}>
        <DownloadPdf
          url="/api/print/worksheet"
          settings={{ ...settings, date: today() }}
          fileName="worksheet.pdf"
          disabled={isRefusal(printout)}
        />
        <Button icon="edit" onClick={editCopy}>
          {t('Edit a copy')}
        </Button>
        <span className={note}>{t('A copy replaces the worksheet settings on this device.')}</span>
      </div>
      {isRefusal(printout) ? (
        <p role="alert">{worded(printout.message)}</p>
      ) : (
        <Preview printout={printout} type={type} />
      )}
    </div>
  )
}

export function SharedWorksheet({ id }: { id: string }): ReactNode {
  const { data, error } = useQuery({
    queryKey: ['shared-worksheet', id],
    queryFn: () => request<WorksheetSettings>(`/api/worksheet-links/${encodeURIComponent(id)}`),
    staleTime: 'static',
  })
  if (data) return <WithTypesetter>{(type) => <ReadOnly settings={data} type={type} />}</WithTypesetter>
  if (!error) return <Loading />
  if (!isRefusal(error) || error.code !== 'not-found') return <Trouble error={error} />
  return (
    <Notice picture="memo" title={t('Not found')} text={worded(error.message)}>
      <LinkButton look="solid" href={MAKER}>
        {t('Make a worksheet')}
      </LinkButton>
    </Notice>
  )
}
