'use client'
import { useEffect } from 'react'
import { definePreference } from '@/components/ui/preference'

export const theme = definePreference('theme', ['device', 'light', 'dark'])
export const largerText = definePreference('larger-text', [false, true])
export const lessMotion = definePreference('less-motion', [false, true])

/** Keeps the page's theme, text size and motion in line with the choices, and with the device's own. */
export function useTheme(): void {
  useEffect(() => {
    const [dark, still] = [
      matchMedia('(prefers-color-scheme: dark)'),
      matchMedia('(prefers-reduced-motion: reduce)'),
    ]
    const apply = (): void => {
      const isDark = theme.get() === 'device' ? dark.matches : theme.get() === 'dark'
      Object.assign(document.documentElement.dataset, {
        theme: isDark ? 'dark' : 'light',
        text: largerText.get() ? 'larger' : 'usual',
        motion: lessMotion.get() || still.matches ? 'less' : 'full',
      })
    }
    apply()
    for (const query of [dark, still]) query.addEventListener('change', apply)
    const stops = [theme, largerText, lessMotion].map(({ subscribe }) => subscribe(apply))
    return () => {
      for (const stop of stops) stop()
      for (const query of [dark, still]) query.removeEventListener('change', apply)
    }
  }, [])
}
