import { sql, type SQL, type SQLWrapper } from 'drizzle-orm'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { refusal, RefusalError } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'

const TOO_LONG = refusal(
  'too-large',
  phrase('A search can be at most {most} characters long.', { most: LIMITS.searchLength }),
)

/** What a request's `search` asks for. */
export function searchIn({ url }: Request): string {
  const search = new URL(url).searchParams.get('search')?.trim() ?? ''
  if (search.length > LIMITS.searchLength) throw new RefusalError(TOO_LONG)
  return search
}

/** Both sides go through the database's own `lower`, which in SQLite knows only the letters of English. */
export function contains(text: SQLWrapper, part: string): SQL {
  return sql`lower(${text}) like lower(${`%${part.replace(/[!%_]/g, '!$&')}%`}) escape '!'`
}
