import { openRoute } from '@/server/http/route'

export const GET = openRoute<{ font: string }>(({ services, params }) => services.printer.font(params.font))
