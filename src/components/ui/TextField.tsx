import type { ComponentProps, ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { input } from '@styled/recipes'
import { worded } from '@/lib/language/words'
import { fieldLabel } from './Choices'

export function TextField({
  label,
  className,
  ...rest
}: ComponentProps<'input'> & { label: string }): ReactNode {
  return (
    <label className={css({ display: 'block', flex: '1', minW: '0' })}>
      <span className={fieldLabel}>{label}</span>
      <input dir="auto" autoComplete="off" {...rest} className={cx(input(), className)} />
    </label>
  )
}

/** Why something did not work, under the thing that did not. */
export function ErrorText({ error }: { error: { message: string } | null | undefined }): ReactNode {
  return (
    error && (
      <p
        role="alert"
        className={css({
          px: '3',
          py: '2',
          bg: 'red.soft',
          color: 'red.ink',
          borderRadius: 'control',
          fontWeight: 'bold',
          animation: 'shake 300ms',
        })}
      >
        {worded(error.message)}
      </p>
    )
  )
}
