'use client'
import { useCallback, useState, type RefCallback } from 'react'

/** In pixels. */
export interface Size {
  width: number
  height: number
}

/** The size of the element that takes the ref, for what CSS cannot lay out. It is null until that has any room. */
export function useSize(): [size: Size | null, ref: RefCallback<Element>] {
  const [size, setSize] = useState<Size | null>(null)
  const measure = useCallback((element: Element) => {
    const observer = new ResizeObserver(([entry]) => {
      const { width = 0, height = 0 } = entry?.contentRect ?? {}
      if (width > 0 && height > 0) setSize({ width, height })
    })
    observer.observe(element)
    return () => observer.disconnect()
  }, [])
  return [size, measure]
}
