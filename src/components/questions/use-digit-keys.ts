'use client'
import { useEffect, useEffectEvent } from 'react'

export function useDigitKeys(onDigit: (digit: number) => void): void {
  const hear = useEffectEvent(({ key, ctrlKey, metaKey, altKey, repeat }: KeyboardEvent) => {
    const isForUs = !ctrlKey && !metaKey && !altKey && !repeat && !document.querySelector('dialog[open]')
    if (isForUs && /^[1-9]$/.test(key)) onDigit(Number(key))
  })
  useEffect(() => {
    addEventListener('keydown', hear)
    return () => removeEventListener('keydown', hear)
  }, [])
}
