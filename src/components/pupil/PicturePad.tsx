'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Button, IconButton } from '@/components/ui/Button'
import { Picture } from '@/components/ui/Picture'
import {
  PASSWORD_PICTURES,
  pictureLabel,
  PICTURES_IN_PASSWORD,
  type PasswordPicture,
} from '@/lib/classes/picture-password'
import { t } from '@/lib/language/words'

interface PicturePadProps {
  tapped: PasswordPicture[]
  disabled: boolean
  onChange(tapped: PasswordPicture[]): void
}

const slots = css({ display: 'flex', alignItems: 'center', justifyContent: 'center', gap: '2' })
const slot = css({
  display: 'grid',
  placeItems: 'center',
  boxSize: '14',
  bg: 'sunken',
  border: '2px dashed {colors.outline}',
  borderRadius: 'control',
  color: 'muted',
  fontSize: 'xl',
  fontWeight: 'black',
})
const keys = css({ display: 'grid', gridTemplateColumns: 'repeat(4, minmax(0, 1fr))', gap: '2' })

export function PicturePad({ tapped, disabled, onChange }: PicturePadProps): ReactNode {
  return (
    <>
      <div className={slots}>
        {Array.from({ length: PICTURES_IN_PASSWORD }, (_, place) => {
          const picture = tapped[place]
          return (
            <span key={place} aria-hidden className={slot}>
              {picture ? <Picture name={picture} size={38} /> : place + 1}
            </span>
          )
        })}
        <span role="status" className={css({ srOnly: true })}>
          {t('{count} of {picturesInPassword} tapped', {
            count: tapped.length,
            picturesInPassword: PICTURES_IN_PASSWORD,
          })}
        </span>
        <IconButton
          icon="erase"
          label={t('Take the last one back')}
          disabled={disabled || tapped.length === 0}
          onClick={() => onChange(tapped.slice(0, -1))}
        />
      </div>
      <div className={keys}>
        {PASSWORD_PICTURES.map((picture) => (
          <Button
            key={picture}
            size="icon"
            aria-label={pictureLabel(picture)}
            className={css({ aspectRatio: '6 / 5' })}
            // No password has a picture twice, so a double tap counts once.
            onClick={() => !disabled && !tapped.includes(picture) && onChange([...tapped, picture])}
          >
            <Picture name={picture} size="68%" />
          </Button>
        ))}
      </div>
    </>
  )
}
