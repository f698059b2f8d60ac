import { englishDataset, englishRecommendedTransformers, RegExpMatcher } from 'obscenity'
import * as z from 'zod'
import { CODE_WORDS, drawCodeNumber } from '@/lib/arcade/room/code'
import { currentLanguage } from '@/lib/language/current'
import { readLanguageFiles } from './language-files'

const list = z.array(z.string().min(1)).default([])
/** "At home" is for those who use the arcade in that language: elsewhere the word means something else. */
const rudeWordsSchema = z.strictObject({
  anywhere: list,
  words: list,
  wordsAtHome: list,
  ordinary: list,
  ordinaryAtHome: list,
  codeWords: list,
  codeNumbers: z.array(z.int()).default([]),
})

const LISTS = readLanguageFiles('rude-words.json', rudeWordsSchema)
const ALL = [...LISTS.values()]
const english = new RegExpMatcher({ ...englishDataset.build(), ...englishRecommendedTransformers })
const UNSPACED = /^[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}]+$/u
const KATAKANA_TO_HIRAGANA = -0x60

/** One spelling for those that read alike. The marks of ñ and ö stay, since Cono and Mose are names. */
function folded(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u0302\u064b-\u065f\u0640\p{Cf}]/gu, '')
    .normalize('NFC')
    .replaceAll('ß', 'ss')
    .replaceAll('ة', 'ه')
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + KATAKANA_TO_HIRAGANA))
}

function patternOf(anywhere: string[], words: string[]): RegExp {
  const either = (entries: string[]): string =>
    entries.map((entry) => folded(entry).replace(/[^\p{L}\p{N}]+/gu, '\\P{L}*')).join('|') || '(?!)'
  return new RegExp(`${either(anywhere)}|(?<!\\p{L})(?:${either(words)})(?!\\p{L})`, 'gu')
}

function filterFor(home: z.output<typeof rudeWordsSchema> | undefined): { rude: RegExp; ordinary: RegExp } {
  const ordinary = [...ALL.flatMap((each) => each.ordinary), ...(home?.ordinaryAtHome ?? [])]
  return {
    rude: patternOf(
      ALL.flatMap(({ anywhere }) => anywhere),
      [...ALL.flatMap(({ words }) => words), ...(home?.wordsAtHome ?? [])],
    ),
    ordinary: patternOf(
      ordinary.filter((word) => UNSPACED.test(word)),
      ordinary,
    ),
  }
}

const FILTERS = new Map([...LISTS].map(([language, home]) => [language, filterFor(home)]))
const ABROAD = filterFor(undefined)

/** In any language, since a room can mix them. Also without its spaces and dots, where it is spelt out. */
export function isRude(text: string, language = currentLanguage()): boolean {
  const { rude, ordinary } = FILTERS.get(language) ?? ABROAD
  const plain = folded(text)
  const joinedUp = plain.replace(/(?<=(?:^|\P{L})\p{L})[\s._*-]+(?=\p{L}(?:\P{L}|$))/gu, '')
  return [plain, joinedUp]
    .map((each) => each.replace(ordinary, ' / '))
    .some((each) => each.search(rude) >= 0 || english.hasMatch(each))
}

/** The words of new codes. Codes that were given out with the others still open. */
export const FIT_CODE_WORDS: string[] = CODE_WORDS.filter(
  (word) => !ALL.some(({ codeWords }) => codeWords.includes(word)),
)

export function drawFitNumber(...drawing: Parameters<typeof drawCodeNumber>): number {
  for (;;) {
    const number = drawCodeNumber(...drawing)
    if (!ALL.some(({ codeNumbers }) => codeNumbers.includes(number))) return number
  }
}
