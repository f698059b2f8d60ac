import type { IncomingMessage } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseCookie } from 'cookie'
import Negotiator from 'negotiator'
import { LANGUAGES, PSEUDO } from '@generated/languages'
import { languageCookie } from '@/lib/language/choice'
import type { Identity } from '../players/identity'
import { isLanguage } from '../translators'

/** Games on one screen need no database, so a page does not wait long to hear whose it is. */
const PATIENCE_MS = 1000
const NOT_A_PAGE = /^\/(api|_next|pictures|languages)\//

/** A pupil's own pick, then their teacher's for them, then the device's pick, then what the browser asks for. */
export async function languageOf(
  { headers, url = '' }: Pick<IncomingMessage, 'headers' | 'url'>,
  identity: Identity,
): Promise<string> {
  const cookies = parseCookie(headers.cookie ?? '')
  const user = NOT_A_PAGE.test(url)
    ? null
    : await Promise.race([
        identity.userOf(headers.cookie).catch(() => null),
        sleep(PATIENCE_MS, null, { ref: false }),
      ])
  const ofPupil = user?.isPupil ? [cookies[languageCookie(user.id)], user.language] : []
  const asked = new Negotiator({ headers })
    .languages()
    .flatMap((tag) =>
      tag === PSEUDO
        ? tag
        : (LANGUAGES.find((known) => `${tag}-`.toLowerCase().startsWith(`${known.toLowerCase()}-`)) ?? []),
    )
  return [...ofPupil, cookies[languageCookie()], ...asked].find(isLanguage) ?? 'en'
}
