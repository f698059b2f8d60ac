import { t } from '@/lib/language/words'
import { markbookTable } from '@/lib/work/markbook'
import { markbookRoute } from '@/server/http/markbook-route'
import { csvResponse } from '@/server/responses/csv'

export const GET = markbookRoute(({ markbook }) =>
  csvResponse(t('{name} marks', { name: markbook.name }), markbookTable(markbook)),
)
