import { phrase } from '@/lib/language/phrase'
import { markbookTable } from '@/lib/work/markbook'
import { markbookRoute } from '@/server/http/markbook-route'
import { csvResponse } from '@/server/responses/csv'

export const GET = markbookRoute(({ markbook }) =>
  csvResponse(phrase('{name} marks', { name: markbook.name }), markbookTable(markbook)),
)
