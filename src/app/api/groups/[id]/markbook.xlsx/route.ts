import { markbookRoute } from '@/server/http/markbook-route'

export const GET = markbookRoute(({ services, markbook }) => services.markbooks.workbook(markbook))
