'use client'
import { usePathname } from 'next/navigation'
import { use, useState, type ReactNode } from 'react'
import { catalogueAddress, loadOtherWords } from './catalogue'

const useIsJoinPage = (): boolean => usePathname().startsWith('/join/')

/** It blocks the page, so that the words are there before React draws with them. */
export function CatalogueScript({ language }: { language: string }): ReactNode {
  const [src] = useState(catalogueAddress(language, useIsJoinPage()))
  // eslint-disable-next-line @next/next/no-sync-scripts
  return <script src={src} />
}

export function WithWords({ children }: { children: ReactNode }): ReactNode {
  const loading = !useIsJoinPage() && loadOtherWords()
  if (loading) use(loading)
  return children
}
