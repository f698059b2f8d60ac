// Writes Vocabulary's word lists. Usage: node build.mjs FOLDER, the `corpora` folder of nltk_data 2022.05.27.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { candidates } from './candidates.mjs'
import { added, closeGroups, corrected, pictures, removed } from './overrides.mjs'
import { readNeighbours, readSenses, readTranslations } from './wordnet.mjs'

const LANGUAGES = ['en', 'it', 'es', 'fr', 'de']
const PARTS = { n: 'noun', v: 'verb', a: 'adjective', d: 'adverb' }
const PART_NAMES = {
  en: PARTS,
  it: { n: 'sostantivo', v: 'verbo', a: 'aggettivo', d: 'avverbio' },
  es: { n: 'sustantivo', v: 'verbo', a: 'adjetivo', d: 'adverbio' },
  fr: { n: 'nom', v: 'verbe', a: 'adjectif', d: 'adverbe' },
  de: { n: 'Substantiv', v: 'Verb', a: 'Adjektiv', d: 'Adverb' },
}
const OUTPUT = join(import.meta.dirname, '../../../src/lib/questions/words/data')

const corpora = process.argv[2]
if (!corpora) throw new Error('Name the "corpora" folder of nltk_data: npm run build -- FOLDER')
const senses = readSenses(corpora)
const neighbours = readNeighbours(corpora)
const translations = readTranslations(corpora)

const spellingsOf = (cell) => cell.replace(/ \(.*/, '').split(', ')

function gatherTerms() {
  const taken = new Set(
    added.flatMap(({ part, cells }) => spellingsOf(cells.en).map((word) => `${word.toLowerCase()}.${part}`)),
  )
  const found = candidates(senses, translations, (word, part) => taken.has(`${word}.${part}`))
  const terms = new Map([...added, ...found].map((term) => [term.id, term]))
  const known = (id) => {
    if (!terms.has(id)) throw new Error(`An overrides file names ${id}, which is not a word of the pack.`)
    return terms.get(id)
  }
  for (const id of removed) terms.delete(known(id).id)
  for (const { id, tier, cells } of corrected) {
    Object.assign(known(id).cells, cells)
    if (tier) known(id).tier = tier
  }
  for (const id of [...closeGroups.flat(), ...pictures.map(([id]) => id)]) known(id)
  for (const { id, cells } of terms.values())
    if (!LANGUAGES.every((language) => cells[language])) throw new Error(`${id} lacks a language.`)
  return [...terms.values()]
}

/** Every sense of the term's spellings, and the neighbours of its main English one. */
function meaningsOf({ part, cells }) {
  const english = spellingsOf(cells.en)
    .flatMap((word) => senses.get(word.toLowerCase()) ?? [])
    .filter((sense) => sense.part === part)
  const foreign = ['it', 'es'].flatMap((language) =>
    spellingsOf(cells[language]).flatMap((word) => translations[language].synsets.get(word) ?? []),
  )
  const own = english.map(({ synset }) => synset)
  return { own, reach: new Set([...own, ...foreign, ...(neighbours.get(own[0]) ?? [])]) }
}

function closeIds(terms) {
  const meanings = new Map(terms.map((term) => [term, meaningsOf(term)]))
  const reaches = (from, to) => meanings.get(to).own.some((synset) => meanings.get(from).reach.has(synset))
  const areClose = (a, b) =>
    reaches(a, b) ||
    reaches(b, a) ||
    closeGroups.some((group) => group.includes(a.id) && group.includes(b.id))
  return (term) =>
    terms
      .filter((other) => other !== term && other.part === term.part && areClose(term, other))
      .map(({ id }) => id)
}

/** A spelling that terms share needs a gloss. Across parts of speech, the part's name will do. */
function glossed(term, language, terms) {
  const shown = ({ cells }) => spellingsOf(cells[language])[0].toLowerCase()
  const cell = term.cells[language]
  const twins = terms.filter((other) => other !== term && shown(other) === shown(term))
  if (twins.length === 0 || cell.includes('(')) return cell
  if (twins.some(({ part }) => part === term.part)) {
    console.error(`${term.id} needs a gloss for ${language} "${cell}"`)
    process.exitCode = 1
  }
  return `${cell} (${PART_NAMES[language][term.part]})`
}

/** A word to a line, so that a change is easy to read. */
function write(name, entries) {
  const lines = entries.map(([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)}`)
  writeFileSync(join(OUTPUT, `${name}.json`), `{\n${lines.join(',\n')}\n}\n`)
}

const terms = gatherTerms()
const closeTo = closeIds(terms)
const counts = {}
for (const { part, tier } of terms) (counts[PARTS[part]] ??= {})[tier] = (counts[PARTS[part]][tier] ?? 0) + 1

write(
  'terms',
  terms.map((term) => [term.id, { part: PARTS[term.part], tier: term.tier, close: closeTo(term) }]),
)
for (const language of LANGUAGES)
  write(
    language,
    terms.map((term) => [term.id, glossed(term, language, terms)]),
  )
write('counts', Object.entries({ ...counts, pictures: pictures.length }))
write('pictures', pictures)
console.log(`${terms.length} words`, counts)
