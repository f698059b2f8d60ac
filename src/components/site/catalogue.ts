import { host } from '@/lib/language/current'

export const catalogueAddress = (language: string, isPartial = false): string =>
  `/languages/${language}${isPartial ? '.join' : ''}.js`

let loading: Promise<void> | undefined

/** The join page has only its own words. This fetches the rest, if they are lacking, for whatever comes next. */
export function loadOtherWords(): Promise<void> | undefined {
  const { language = '', isPartial } = host.abacadeTranslator ?? {}
  if (!isPartial) return undefined
  return (loading ??= new Promise((resolve) => {
    const script = Object.assign(document.createElement('script'), { src: catalogueAddress(language) })
    // English is better than a page that never comes.
    script.onload = script.onerror = () => resolve()
    document.head.append(script)
  }))
}
