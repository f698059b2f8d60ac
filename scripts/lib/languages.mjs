import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage'
import { build } from 'esbuild'
import { findMessages, LANGUAGES, translationsOf } from './messages.mjs'
import { root } from './run.mjs'

const PSEUDO = 'en-XA'
const JOIN_PAGE = [
  'src/app/layout.tsx',
  'src/app/error.tsx',
  'src/app/not-found.tsx',
  'src/app/join/[code]/page.tsx',
]
/** Whatever can turn a child away at the door. */
const DOORKEEPERS =
  /^src\/(server\/(players\/|network\/|guesses|http\/route|rooms\/(rooms|door|admi|names))|lib\/players\/)/

/** Accented, so that English stands out, and 40% longer. It is one piece, so that its ends show what is cut off. */
function pseudo(message) {
  const accented = (text) =>
    text.replace(/<\/?\w+>|[aeiouy]/gi, (part) => 'áéíóúýÁÉÍÓÚÝ'['aeiouyAEIOUY'.indexOf(part)] ?? part)
  const longer = (text) =>
    text.replace(
      /(<\/?\w+>)|\p{L}+/gu,
      (word, tag) => tag ?? word + 'ö'.repeat(Math.round(word.length * 0.4)),
    )
  const change = (token) => {
    if (typeof token === 'string') return longer(accented(token))
    const [name, kind, branches] = token
    if (!branches) return token
    return [
      name,
      kind,
      Object.fromEntries(
        Object.entries(branches).map(([key, tokens]) => [key, tokens?.map?.(change) ?? tokens]),
      ),
    ]
  }
  return compileMessageOrThrow(message).map(change)
}

async function filesOfJoinPage() {
  const notYet = {
    name: 'not-yet',
    setup: (plugin) =>
      plugin.onResolve({ filter: /./ }, ({ kind, path }) =>
        kind === 'dynamic-import' || /^@styled|\.css$/.test(path) ? { external: true } : undefined,
      ),
  }
  const options = {
    absWorkingDir: root,
    bundle: true,
    write: false,
    metafile: true,
    outdir: 'out',
    format: 'esm',
  }
  const { metafile } = await build({
    ...options,
    entryPoints: JOIN_PAGE,
    packages: 'external',
    plugins: [notYet],
  })
  return new Set(Object.keys(metafile.inputs))
}

async function loader() {
  const { outputFiles } = await build({
    stdin: { contents: "export { createTranslator } from './src/lib/language/translator'", resolveDir: root },
    ...{ bundle: true, minify: true, write: false, globalName: 'loaded', target: 'safari16' },
    define: { 'process.env.NODE_ENV': '"production"' },
  })
  return (catalogue) =>
    `(()=>{${outputFiles[0].text}self.abacadeTranslator=loaded.createTranslator(${JSON.stringify(catalogue)})})()`
}

/** For each language: its catalogue for the server, a script with all of it, and a small one for the join page. */
export async function writeLanguages() {
  mkdirSync(join(root, 'generated'), { recursive: true })
  const list = `export const LANGUAGES: string[] = ${JSON.stringify(['en', ...LANGUAGES])}\n`
  writeFileSync(join(root, 'generated/languages.ts'), `${list}export const PSEUDO = '${PSEUDO}'\n`)

  const folder = join(root, 'public/languages')
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder)
  const [found, joinPage, scriptOf] = [[...findMessages()], await filesOfJoinPage(), await loader()]
  const atTheDoor = found.filter(([, { paths }]) =>
    [...paths].some((path) => joinPage.has(path) || DOORKEEPERS.test(path)),
  )

  for (const language of [...LANGUAGES, PSEUDO]) {
    const known = translationsOf(language)
    const compile = (message) =>
      language === PSEUDO
        ? pseudo(message.split(' // ')[0])
        : known.has(message) && compileMessageOrThrow(known.get(message))
    const maths = join(root, 'src/languages', language, 'maths.json')
    const signs = existsSync(maths) ? JSON.parse(readFileSync(maths, 'utf8')) : undefined
    const catalogueOf = (some) => {
      const catalogue = { language, isPartial: some !== found, messages: {}, phrases: {}, signs }
      for (const [message, { isPhrase }] of some) {
        const compiled = compile(message)
        if (compiled) catalogue[isPhrase ? 'phrases' : 'messages'][message] = compiled
      }
      return catalogue
    }
    const whole = catalogueOf(found)
    writeFileSync(join(folder, `${language}.json`), JSON.stringify(whole))
    writeFileSync(join(folder, `${language}.js`), scriptOf(whole))
    writeFileSync(join(folder, `${language}.join.js`), scriptOf(catalogueOf(atTheDoor)))
  }
}
