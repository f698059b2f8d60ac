import type { ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { css } from '@styled/css'
import { t } from '@/lib/language/words'
import { Picture } from './Picture'

interface NoticeProps {
  picture: PictureName
  title: string
  text?: ReactNode
  /** What to do next. */
  children?: ReactNode
}

const middle = css({
  display: 'flex',
  flexDirection: 'column',
  alignItems: 'center',
  justifyContent: 'center',
  gap: '3',
  flex: '1',
  maxW: 'xl',
  mx: 'auto',
  p: '6',
  textAlign: 'center',
})

/** Stands in for a screen that has nothing to show: empty, lost or turned away. */
export function Notice({ picture, title, text, children }: NoticeProps): ReactNode {
  return (
    <div className={middle}>
      <Picture name={picture} size={96} className={css({ animation: 'pop 400ms' })} />
      <h2 className={css({ textStyle: 'title' })}>{title}</h2>
      {text && <p className={css({ color: 'muted', fontSize: 'lg', overflowWrap: 'anywhere' })}>{text}</p>}
      <div
        className={css({ display: 'flex', flexWrap: 'wrap', justifyContent: 'center', gap: '2', mt: '2' })}
      >
        {children}
      </div>
    </div>
  )
}

export function Loading({ what = t('Loading') }: { what?: string }): ReactNode {
  return (
    <div role="status" className={middle}>
      <Picture name="abacus" size={64} className={css({ animation: 'bob 900ms infinite' })} />
      <p className={css({ color: 'muted' })}>{what}…</p>
      <p className={css({ animation: 'appear 1ms 8s backwards' })}>
        {t('This is slow. Check the Wi-Fi, then reload the page.')}
      </p>
    </div>
  )
}
