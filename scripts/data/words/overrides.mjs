import { linesOf } from './wordnet.mjs'

/** The lines of an overrides file, each with the part of speech and the tier of its heading. */
function read(name) {
  let heading
  return linesOf(import.meta.dirname, 'overrides', name).flatMap((line) => {
    if (!line.startsWith('[')) return { line, ...heading }
    const [part, tier] = line.slice(1, -1).split(' ')
    heading = { part, tier }
    return []
  })
}

const cellsOf = (languages, texts) =>
  Object.fromEntries(texts.flatMap((text, index) => (text ? [[languages[index], text]] : [])))
const idsOf = ({ line, part }) => line.split(' ').map((word) => `${word}.${part}`)

export const added = read('added.txt').map(({ line, part, tier }) => ({
  id: `${line
    .match(/^[^,(|]+/)[0]
    .trim()
    .toLowerCase()
    .replaceAll(' ', '-')}.${part}`,
  part,
  tier,
  cells: cellsOf(['en', 'it', 'es', 'fr', 'de'], line.replace(/\d/, '').split('|')),
}))

export const corrected = read('corrected.txt').map(({ line, part, tier }) => {
  const [word, ...texts] = line.split('|')
  return { id: `${word}.${part}`, tier, cells: cellsOf(['it', 'es', 'fr', 'de', 'en'], texts) }
})

export const removed = read('removed.txt').flatMap(idsOf)
export const closeGroups = read('close.txt').map(idsOf)
export const pictures = read('pictures.txt').flatMap(({ line, part }) =>
  line.split(' ').map((entry) => [`${entry.split('=')[0]}.${part}`, entry.split('=').at(-1)]),
)
