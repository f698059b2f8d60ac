'use client'
import { useEffect } from 'react'
import { definePreference } from '@/components/ui/preference'

export const theme = definePreference('theme', ['device', 'light', 'dark'])

/** Keeps the page's theme in line with the choice, and with the device's own when that is the choice. */
export function useTheme(): void {
  useEffect(() => {
    const device = matchMedia('(prefers-color-scheme: dark)')
    const apply = (): void => {
      const isDark = theme.get() === 'device' ? device.matches : theme.get() === 'dark'
      document.documentElement.dataset.theme = isDark ? 'dark' : 'light'
    }
    apply()
    device.addEventListener('change', apply)
    const stop = theme.subscribe(apply)
    return () => {
      stop()
      device.removeEventListener('change', apply)
    }
  }, [])
}
