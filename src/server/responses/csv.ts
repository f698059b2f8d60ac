import { csvName, toCsv, type Cell } from '@/lib/csv'

/** A download called `title`.csv. The title may be anything that a user typed. */
export function csvResponse(title: string, rows: Cell[][]): Response {
  const name = csvName(title)
  const plainName = name.replace(/[^\w.-]/g, '_')
  return new Response(toCsv(rows), {
    headers: {
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': `attachment; filename="${plainName}"; filename*=UTF-8''${encodeURIComponent(name)}`,
      'cache-control': 'no-store',
    },
  })
}
