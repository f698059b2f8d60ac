import { parse } from '@/lib/arcade/protocol/parse'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { spanSchema } from '@/lib/work/requests'
import type { Markbook } from '@/lib/work/views'
import { groupRoute } from './group-route'
import type { Answering, RouteHandler, UserCall } from './route'

/** A route that gives the markbook for the span of dates in its query, in some form. */
export function markbookRoute(
  answer: Answering<UserCall<{ id: string }> & { markbook: Markbook }>,
): RouteHandler<{ id: string }> {
  return groupRoute(async (call) => {
    const span = parse(spanSchema, Object.fromEntries(new URL(call.request.url).searchParams))
    const markbook = span.ok ? await call.services.markbooks.read(call.group, span.value) : span
    return isRefusal(markbook) ? markbook : answer({ ...call, markbook })
  })
}
