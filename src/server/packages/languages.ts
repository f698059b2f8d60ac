import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Messages } from '@lingui/core'
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage'
import PO from 'pofile'
import type { Catalogue } from '@/lib/language/translator'
import { GateFailure } from '@/lib/packages/gates'
import { PACKAGE_LIMITS } from '@/lib/packages/limits'
import type { PackageManifest } from '@/lib/packages/manifest'
import { cataloguePath, type Release } from '@/lib/packages/release'
import { PACKAGE_ROOT } from '../package-info'
import type { Files } from './archive'
import { textOf } from './text'

const ARCADES = join(PACKAGE_ROOT, 'public/languages')

function readPo(path: string, file: Buffer): Messages {
  if (file.length > PACKAGE_LIMITS.languageBytes)
    throw new GateFailure('security', `${path} is larger than ${PACKAGE_LIMITS.languageBytes / 1000} kB.`)
  const items = PO.parse(textOf(path, file)).items.filter(
    ({ msgstr, obsolete, flags }) => msgstr[0] && !obsolete && !flags.fuzzy,
  )
  return Object.fromEntries(
    items.map(({ msgid, msgstr: [text = ''] }) => {
      try {
        return [msgid, compileMessageOrThrow(text)]
      } catch {
        throw new GateFailure(
          'interface',
          `In ${path}, the translation of "${msgid.slice(0, 80)}" is not an ICU message.`,
        )
      }
    }),
  )
}

/** What the arcade says of the SDK's components that this screen has. */
function arcadesWords(language: string, screen: string): Messages {
  const { messages, phrases }: Catalogue = JSON.parse(readFileSync(join(ARCADES, `${language}.json`), 'utf8'))
  const isSaid = (message: string): boolean => screen.includes(JSON.stringify(message))
  return Object.fromEntries(
    Object.entries({ ...messages, ...phrases }).filter(([message]) => isSaid(message)),
  )
}

/** Adds to `files` one catalogue for each language that a device can have, and returns the manifest's words in each. */
export function compileLanguages(
  { displayName, description, tags, files: named }: PackageManifest,
  files: Files,
): Release['titles'] {
  const own = new Map<string, Messages>()
  for (const [path, file] of files) {
    if (!/^languages\/.*\.po$/.test(path)) continue
    const language = /^languages\/([a-z]{2,3}(?:-[A-Za-z0-9]{2,8})*)\.po$/.exec(path)?.[1]
    if (!language)
      throw new GateFailure('interface', `${path} is not named after a language, as languages/es.po is.`)
    own.set(language, readPo(path, file))
  }
  const screen = files.get(named.screen ?? '')?.toString() ?? ''
  const arcades = readdirSync(ARCADES).flatMap((file) => /^(.*)\.json$/.exec(file)?.[1] ?? [])
  for (const language of new Set([...arcades, ...own.keys()])) {
    const messages = screen && arcades.includes(language) ? arcadesWords(language, screen) : {}
    const catalogue: Catalogue = { language, messages, phrases: own.get(language) ?? {} }
    files.set(cataloguePath(language), Buffer.from(JSON.stringify(catalogue)))
  }
  const titlesIn = (messages: Messages): Release['titles'][string] => {
    const worded = (english: string, most: number): string => {
      const [text] = Object.hasOwn(messages, english) ? [messages[english]].flat() : []
      return typeof text === 'string' ? text.replace(/\p{Cc}/gu, ' ').slice(0, most) : english
    }
    return {
      displayName: worded(displayName, 64),
      description: worded(description, 400),
      chips: tags.map((tag) => worded(tag, 48)),
    }
  }
  return Object.fromEntries([...own].map(([language, messages]) => [language, titlesIn(messages)]))
}
