import { rulingSchema } from '@/lib/work/requests'
import { groupRoute } from '@/server/http/group-route'

type Params = { id: string; column: string }

export const GET = groupRoute<Params>(({ services: { markbooks }, group, params, request }) => {
  const pupil = new URL(request.url).searchParams.get('pupil')
  return pupil ? markbooks.answers(group, params.column, pupil) : markbooks.questions(group, params.column)
})

export const POST = groupRoute<Params>(async ({ services, group, params, body }) =>
  services.markbooks.change(group, params.column, await body(rulingSchema)),
)
