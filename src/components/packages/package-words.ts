'use client'
import { currentLanguage, host } from '@/lib/language/current'
import type { Catalogue } from '@/lib/language/translator'
import { cataloguePath, fileAddress, type Release } from '@/lib/packages/release'

const fetched = new Map<string, Promise<Catalogue | null>>()

/** The page then words the package's settings, refusals and results too. Its own words always come first. */
async function addToPage(catalogue: Catalogue): Promise<void> {
  const own = (await import('@/lib/language/translator')).createTranslator({ ...catalogue, messages: {} })
  const page = host.abacadeTranslator
  if (!page) return
  const reword = (sentence: string): string => {
    const worded = page.reword(sentence)
    return worded === sentence ? own.reword(sentence) : worded
  }
  host.abacadeTranslator = { ...page, reword }
}

async function load({ contentHash, titles }: Release): Promise<Catalogue | null> {
  const language = currentLanguage()
  const response = language === 'en' ? null : await fetch(fileAddress(contentHash, cataloguePath(language)))
  const catalogue: Catalogue | null = response?.ok ? await response.json() : null
  if (catalogue && titles[language]) await addToPage(catalogue)
  return catalogue
}

/** A version's catalogue in this device's language. Without one, the game is in English. */
export function wordsOf(release: Release): Promise<Catalogue | null> {
  const loading = fetched.get(release.contentHash) ?? load(release).catch(() => null)
  fetched.set(release.contentHash, loading)
  return loading
}
