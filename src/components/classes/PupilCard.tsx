import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Picture } from '@/components/ui/Picture'
import { QrCode } from '@/components/ui/QrCode'
import { pictureLabel } from '@/lib/classes/picture-password'
import type { ClassView, Pupil } from '@/lib/classes/views'
import { t } from '@/lib/language/words'

/** Black on white in either theme, as it is on paper. */
const card = css({
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr) min(40%, 36mm)',
  alignContent: 'space-between',
  alignItems: 'center',
  gap: '1.5',
  p: '3',
  bg: 'white',
  color: 'black',
  border: '2px dashed #888',
  borderRadius: 'control',
  lineHeight: 'tight',
  overflowWrap: 'anywhere',
  breakInside: 'avoid',
})
const row = css({ display: 'flex', alignItems: 'center', gap: '2' })
const small = css({ fontSize: 'xs' })

export function PupilCard({ taught, pupil }: { taught: ClassView; pupil: Pupil }): ReactNode {
  return (
    <article aria-label={t('The card of {name}', { name: pupil.name })} className={card}>
      <div className={css({ display: 'grid', gap: '1.5' })}>
        <p className={row}>
          <Picture name={pupil.avatar} size={36} />
          <bdi className={css({ fontSize: 'xl', fontWeight: 'black' })}>{pupil.name}</bdi>
        </p>
        <p className={small}>{t('My secret pictures')}</p>
        <p className={row}>
          {pupil.pictures.map((picture) => (
            <Picture key={picture} name={picture} size={42} label={pictureLabel(picture)} />
          ))}
        </p>
      </div>
      <QrCode text={pupil.cardUrl} label={t('QR code')} />
      <p className={`${small} ${css({ gridColumn: 'span 2' })}`}>
        <bdi>{taught.name}</bdi> · {taught.origin.replace('http://', '')} ·{' '}
        <b className={css({ fontWeight: 'black', whiteSpace: 'nowrap' })}>{taught.code}</b>
      </p>
    </article>
  )
}
