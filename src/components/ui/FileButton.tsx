'use client'
import { useRef, type ComponentProps, type ReactNode } from 'react'
import { Button } from './Button'

interface FileButtonProps extends ComponentProps<typeof Button> {
  accept?: string
  onFile(file: File): void
}

export function FileButton({ accept, onFile, ...button }: FileButtonProps): ReactNode {
  const chooser = useRef<HTMLInputElement>(null)
  return (
    <>
      <Button {...button} onClick={() => chooser.current?.click()} />
      <input
        ref={chooser}
        type="file"
        accept={accept}
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0])
          // Or the same file, once corrected, could not be chosen again.
          target.value = ''
        }}
      />
    </>
  )
}
