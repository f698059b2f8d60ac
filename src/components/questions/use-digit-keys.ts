'use client'
import { useEffect, useEffectEvent } from 'react'
import { typedKey } from '@/components/ui/typed-key'

export function useDigitKeys(onDigit: (digit: number) => void): void {
  const hear = useEffectEvent((event: KeyboardEvent) => {
    const { ctrlKey, metaKey, altKey, repeat } = event
    const key = typedKey(event)
    const isForUs = !ctrlKey && !metaKey && !altKey && !repeat && !document.querySelector('dialog[open]')
    if (isForUs && /^[1-9]$/.test(key)) onDigit(Number(key))
  })
  useEffect(() => {
    addEventListener('keydown', hear)
    return () => removeEventListener('keydown', hear)
  }, [])
}
