import de from './data/de.json'
import en from './data/en.json'
import es from './data/es.json'
import fr from './data/fr.json'
import it from './data/it.json'
import pictures from './data/pictures.json'
import terms from './data/terms.json'
import { readWord, type Term, type Word } from './term'

function wordIn(cells: Record<string, string>, id: string): Word {
  const cell = cells[id]
  if (!cell) throw new Error(`A word list lacks ${id}.`)
  return readWord(cell)
}

export const TERMS: Term[] = Object.entries(terms).map(([id, facts]) => ({
  id,
  // JSON has no literal types; a test checks the values.
  ...(facts as Pick<Term, 'part' | 'tier' | 'close'>),
  words: {
    en: wordIn(en, id),
    it: wordIn(it, id),
    es: wordIn(es, id),
    fr: wordIn(fr, id),
    de: wordIn(de, id),
  },
}))

/** A Fluent Emoji's name, by term id. */
export const PICTURES: Record<string, string> = pictures
export const PICTURED: Term[] = TERMS.filter(({ id }) => id in PICTURES)
