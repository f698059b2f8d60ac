import { readFileSync } from 'node:fs'
import { join } from 'node:path'

const PARTS = { n: 'noun', v: 'verb', a: 'adj', d: 'adv' }
const PART_OF_SENSE = { 1: 'n', 2: 'v', 3: 'a', 4: 'd', 5: 'a' }
const PART_OF_SYNSET = { n: 'n', v: 'v', a: 'a', s: 'a', r: 'd' }
/** A kind of, similar to, see also, and a verb of the same group. */
const CLOSE_POINTERS = /(?<=\s(?:@|&|\^|\$) )\d{8} [nvasr]/g

/** Only German has no source but Wiktionary, whose licence is share-alike. */
const SOURCES = {
  it: ['omw-1.4/ita/wn-data-ita.tab', 'omw-1.4/iwn/wn-data-ita.tab'],
  es: ['omw-1.4/mcr/wn-data-spa.tab'],
  fr: ['omw-1.4/fra/wn-data-fra.tab'],
  de: ['extended_omw/wikt/wn-wikt-deu.tab'],
}

export const linesOf = (...path) =>
  readFileSync(join(...path), 'utf8')
    .split('\n')
    .filter((line) => /^[^\s#]/.test(line))

export function append(map, key, value) {
  if (!map.has(key)) map.set(key, [])
  map.get(key).push(value)
}

const synsetId = (offset, part) => `${offset}${PART_OF_SYNSET[part]}`

/** By English word: its senses, the commonest first. */
export function readSenses(corpora) {
  const senses = new Map()
  for (const line of linesOf(corpora, 'wordnet/index.sense')) {
    const [, word, type, offset, rank, uses] = line.match(/^(.+)%(\d)\S* (\d+) (\d+) (\d+)/)
    const part = PART_OF_SENSE[type]
    append(senses, word.replaceAll('_', ' '), { part, synset: offset + part, rank: +rank, uses: +uses })
  }
  for (const list of senses.values()) list.sort((a, b) => b.uses - a.uses || a.rank - b.rank)
  return senses
}

/** By synset: those that mean nearly the same. */
export function readNeighbours(corpora) {
  const lines = Object.entries(PARTS).flatMap(([part, name]) =>
    linesOf(corpora, `wordnet/data.${name}`).map((line) => [
      line.slice(0, 8) + part,
      (line.split('|')[0].match(CLOSE_POINTERS) ?? []).map((target) => synsetId(...target.split(' '))),
    ]),
  )
  return new Map(lines)
}

/** By language: each synset's words, once for each source that has them, and each word's synsets. */
export function readTranslations(corpora) {
  const read = (files) => {
    const [words, synsets] = [new Map(), new Map()]
    for (const line of files.flatMap((file) => linesOf(corpora, file))) {
      const [id, type, word] = line.trim().split('\t')
      if (!type?.endsWith('lemma') || !/^[\p{L}' -]+$/u.test(word ?? '')) continue
      append(words, synsetId(...id.split('-')), word)
      append(synsets, word, synsetId(...id.split('-')))
    }
    return { words, synsets }
  }
  return Object.fromEntries(Object.entries(SOURCES).map(([language, files]) => [language, read(files)]))
}
