import { childAt, childrenOf, findAll, type Element } from './xml'

const LEVELS = 9
const LONGEST_LABEL = 30
// prettier-ignore
const ROMAN = Object.entries({ c: 100, xc: 90, l: 50, xl: 40, x: 10, ix: 9, v: 5, iv: 4, i: 1 })
const MOST_ROMAN = 399

export const valueAt = (parent: Element | undefined, ...path: string[]): string | undefined =>
  childAt(parent, ...path)?.attributes.val

function roman(count: number): string {
  const [letters, value] = ROMAN.find(([, least]) => count >= least) ?? []
  return value ? letters + roman(count - value) : ''
}

function written(count: number, format = ''): string {
  const letter = String.fromCharCode(97 + ((count - 1) % 26))
  const text = /Letter$/.test(format)
    ? letter
    : /Roman$/.test(format) && count <= MOST_ROMAN
      ? roman(count)
      : String(count)
  return format.startsWith('upper') ? text.toUpperCase() : text
}

const byAttribute = (elements: Element[], name: string): Map<string | undefined, Element> =>
  new Map(elements.map((element) => [element.attributes[name], element]))

/** Word stores no "1." or "b)" with a paragraph. This counts them as Word does, when given each paragraph in turn. */
export function labeller(numbering: Element): (listId: string, level: number) => string {
  const lists = byAttribute(findAll(numbering, 'num'), 'numId')
  const designs = findAll(numbering, 'abstractNum')
  const designById = byAttribute(designs, 'abstractNumId')
  const designByStyle = new Map(designs.map((design) => [valueAt(design, 'styleLink') ?? '', design]))
  // Lists of one design count on from each other, unless one says where it starts.
  const counters = new Map<Element, (number | undefined)[]>()
  const begun = new Set<string>()

  return (listId, level) => {
    const list = lists.get(listId)
    const named = designById.get(valueAt(list, 'abstractNumId'))
    const link = valueAt(named, 'numStyleLink')
    const design = link ? designByStyle.get(link) : named
    if (!design || !(level >= 0 && level < LEVELS)) return ''
    const overrides = byAttribute(childrenOf(list, 'lvlOverride'), 'ilvl')
    const levels = byAttribute(childrenOf(design, 'lvl'), 'ilvl')
    const rulesOf = (at: number): Element | undefined =>
      childAt(overrides.get(`${at}`), 'lvl') ?? levels.get(`${at}`)
    const startOf = (at: number): number => Number(valueAt(rulesOf(at), 'start') ?? 1)

    const counts = (counters.get(design) ?? []).slice(0, level + 1)
    const restart = begun.has(`${listId} ${level}`)
      ? undefined
      : valueAt(overrides.get(`${level}`), 'startOverride')
    begun.add(`${listId} ${level}`)
    counts[level] = restart ? Number(restart) : (counts[level] ?? startOf(level) - 1) + 1
    counters.set(design, counts)

    if (valueAt(rulesOf(level), 'numFmt') === 'bullet') return '•'
    return (valueAt(rulesOf(level), 'lvlText') ?? '')
      .slice(0, LONGEST_LABEL)
      .replace(/%([1-9])/g, (_, digit: string) => {
        const at = Number(digit) - 1
        return written(counts[at] ?? startOf(at), valueAt(rulesOf(at), 'numFmt'))
      })
  }
}
