import { markbookRoute } from '@/server/http/markbook-route'

export const GET = markbookRoute(({ markbook }) => markbook)
