import { nameSchema } from '@/lib/players/name'
import { headerKey } from '../tables/table'

/** `family` is set only where it is to be cut down to its first letters. */
export interface Name {
  given: string
  family: string
}

const LIST_MARK = /^(?:#?\d{1,3}\s*[.):]\s*|\d{1,3}\s+(?:-\s+)?|[-*–]\s+|[•·]\s*)(?=\p{L})/u
/** An address, a link, or a number as long as an id, a phone's or a date. */
const PRIVATE_WORD = /.@|:\/\/|(?:\d\D?){3}/

/** "Ana (mum: Maria)" or "Ben - no nuts". One word in brackets stays, since it tells two Sams apart. */
const REMARK = /(?<=\p{L}) (?:\([^()\s]*\s|[-–] \p{Ll}).*/su
const SUFFIX = /^([JS]n?r\.?|II|III|IV)$/

export const isSuffix = (text: string): boolean => SUFFIX.test(text)

export const isCapitalised = (text: string): boolean => /^[\p{Lu}\p{Lo}][\p{L}\p{M}'’. -]*$/u.test(text)

const TEST_STUDENT =
  /^(test(student|teilnehmer|schuler)|studenttest|(estudiante|alumno)deprueba|deprueba(estudiante|alumno)|(etudiant|eleve)test|test(etudiant|eleve))$/

/** Canvas adds one to every course whose teacher has looked at it as a pupil. */
export const isTestStudent = ({ given, family }: Name): boolean =>
  TEST_STUDENT.test(headerKey(given + family))

/** A cell without its list number, and without any word that is not part of a name. */
export function tidy(cell: string): string {
  const words = cell
    .trim()
    .replace(LIST_MARK, '')
    .replace(/<[^<>]*@[^<>]*>/g, ' ')
    .replace(REMARK, '')
    .split(/\s+/)
  const firstPrivate = words.findIndex((word, index) => index > 0 && PRIVATE_WORD.test(word))
  // What follows an address or a number is more of the same, such as a password.
  const kept = words
    .slice(0, firstPrivate < 0 ? undefined : firstPrivate)
    .filter((word) => !PRIVATE_WORD.test(word))
  const text = kept.join(' ').replace(/^[,;\s]+|[-–,;:\s]+$/g, '')
  return /^[\d\s\p{P}]*$/u.test(text) ? '' : text
}

/** A name that is written in one cell, as "Ana Silva" or "Silva, Ana". It stays whole if it fits. */
export function wholeName(cell: string): Name {
  const [first = '', ...rest] = cell
    .split(',')
    .map(tidy)
    .filter((part) => part && !isSuffix(part))
  const given = rest.at(-1)
  const whole = given ? `${given} ${first}` : first
  if (nameSchema.safeParse(whole).success) return { given: whole, family: '' }
  const words = first.split(' ')
  return given ? { given, family: first } : { given: words[0] ?? '', family: words.slice(1).at(-1) ?? '' }
}

function shortened({ given, family }: Name, length: number): string {
  const letters = [...family.normalize('NFC')]
  return `${given} ${letters.slice(0, length).join('')}${letters.length > length ? '.' : ''}`.trim()
}

const MOST_FAMILY_LETTERS = 12

/** Each given name with as little of the family name as tells it from the others. */
export function displayNames(names: Name[]): string[] {
  const lengths = Array.from({ length: MOST_FAMILY_LETTERS }, (_, index) => index + 1)
  const uses = lengths.map((length) => {
    const counts = new Map<string, number>()
    const keyOf = (name: Name): string => shortened(name, length).normalize('NFKC').toLowerCase()
    for (const key of names.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1)
    return (name: Name): number => counts.get(keyOf(name)) ?? 0
  })
  return names.map((name) => {
    const counts = uses.map((count) => count(name))
    const choices = [shortened(name, counts.indexOf(Math.min(...counts)) + 1), shortened(name, 1)]
    return choices.find((choice) => nameSchema.safeParse(choice).success) ?? name.given
  })
}
