'use client'
import { useRef, type ComponentProps, type ReactNode } from 'react'
import { Button } from '@/components/ui/Button'

type OpenFileButtonProps = Pick<ComponentProps<typeof Button>, 'look' | 'size' | 'children'> & {
  onFile(file: File): void
}

export function OpenFileButton({ onFile, ...button }: OpenFileButtonProps): ReactNode {
  const input = useRef<HTMLInputElement>(null)
  return (
    <>
      <Button picture="open-file-folder" {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        accept=".json,application/json"
        hidden
        onChange={({ target }) => {
          const [file] = target.files ?? []
          if (file) onFile(file)
          // So that the same file can be chosen again.
          target.value = ''
        }}
      />
    </>
  )
}
