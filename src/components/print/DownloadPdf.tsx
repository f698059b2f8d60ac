'use client'
import { useMutation } from '@tanstack/react-query'
import { useEffect, useRef, useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { api } from '@/components/data/api'
import { Button } from '@/components/ui/Button'
import { download } from '@/components/ui/download'
import { note } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { t } from '@/lib/language/words'
import { fetchPdf, type Progress } from '@/lib/print/fetch-pdf'

interface DownloadPdfProps {
  /** A route that answers through `Printer`. */
  url: string
  /** Posted as JSON. */
  settings: unknown
  fileName: string
  label?: string
  disabled?: boolean
  /** Notes that the page shows already. */
  known?: readonly string[]
}

/** The button, and beside it the progress and whatever there is to say. It belongs in a `cluster`. */
export function DownloadPdf(props: DownloadPdfProps): ReactNode {
  const { url, settings, fileName, label = t('Download PDF'), disabled, known = [] } = props
  const [progress, setProgress] = useState<Progress | null>(null)
  const stopper = useRef<AbortController>(null)
  const making = useMutation({
    async mutationFn() {
      const { signal } = (stopper.current = new AbortController())
      setProgress(null)
      await api.identify()
      const pdf = await fetchPdf(url, settings, { signal, onProgress: setProgress })
      download(fileName, 'application/pdf', pdf.bytes)
      return pdf.notes
    },
  })
  useEffect(() => () => stopper.current?.abort(), [])
  const stop = (): void => {
    making.reset()
    stopper.current?.abort()
  }
  const notes = making.data?.filter((text) => !known.includes(text))
  return (
    <>
      <Button
        look="solid"
        picture="printer"
        disabled={disabled || making.isPending}
        onClick={() => making.mutate()}
      >
        {label}
      </Button>
      {making.isPending && (
        <>
          <progress
            aria-label={t('Making the PDF')}
            max={progress?.total || undefined}
            value={progress?.total ? progress.done : undefined}
            className={css({ w: '24', accentColor: 'tint.solid' })}
          />
          <span className={note}>
            {progress?.total
              ? t('Page {done} of {total}', { done: progress.done, total: progress.total })
              : t('Getting ready…')}
          </span>
          <Button size="small" onClick={stop}>
            {t('Stop')}
          </Button>
        </>
      )}
      <span role="status" className={note}>
        {notes && [t('Downloaded {fileName}.', { fileName }), ...notes].join(' ')}
      </span>
      <ErrorText error={making.error} />
    </>
  )
}
