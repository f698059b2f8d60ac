import { LANGUAGES } from '@generated/languages'
import type { Choice } from '@/components/ui/Choices'

/** Each in its own words, so that whoever reads it can find it. */
export function languageChoices(): Choice<string>[] {
  return LANGUAGES.map((value) => {
    const name = new Intl.DisplayNames(value, { type: 'language' }).of(value) ?? value
    return { value, label: name.replace(/^./, (first) => first.toLocaleUpperCase(value)) }
  })
}
