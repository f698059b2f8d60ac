import { TOPICS } from '@/lib/questions/topics/registry'
import { summariesOf } from '@/lib/questions/topics/summary'
import { openRoute } from '@/server/http/route'

export const GET = openRoute(() => ({ topics: summariesOf(TOPICS) }))
