// Brings every catalogue in line with the source: new messages come in empty, and unused ones go.
import { writeFileSync } from 'node:fs'
import PO from 'pofile'
import { byCatalogue, catalogueOf, findMessages, LANGUAGES, translationsOf } from './lib/messages.mjs'

const messages = findMessages()

for (const language of LANGUAGES) {
  const known = translationsOf(language)
  for (const [home, wanted] of byCatalogue(messages)) {
    const catalogue = new PO()
    catalogue.headers = { Language: language, 'Content-Type': 'text/plain; charset=UTF-8' }
    catalogue.items = wanted.map((msgid) => {
      const firstUse = [...messages.get(msgid).paths].find((path) => path.startsWith(home))
      const references = [firstUse.slice(home ? home.length + 1 : 0)]
      return Object.assign(new PO.Item(), { msgid, msgstr: [known.get(msgid) ?? ''], references })
    })
    writeFileSync(catalogueOf(language, home), catalogue.toString())
    const missing = wanted.filter((message) => !known.has(message)).length
    if (missing > 0) console.log(`${missing} to translate in ${catalogueOf(language, home)}`)
  }
}
