import { csvName, toCsv, type Cell } from '@/lib/csv'

/** The name may hold any letters. */
export function downloadHeaders(name: string, type: string): Record<string, string> {
  const plainName = name.replace(/[^\w.-]/g, '_')
  return {
    'content-type': type,
    'content-disposition': `attachment; filename="${plainName}"; filename*=UTF-8''${encodeURIComponent(name)}`,
    'cache-control': 'no-store',
  }
}

/** A download called `title`.csv. The title may be anything that a user typed. */
export function csvResponse(title: string, rows: Cell[][]): Response {
  return new Response(toCsv(rows), { headers: downloadHeaders(csvName(title), 'text/csv; charset=utf-8') })
}
