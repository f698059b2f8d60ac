import * as z from 'zod'
import { answerAuth } from '@/server/http/sign-in'
import { openRoute } from '@/server/http/route'

const fieldsSchema = z.record(z.string(), z.string())

export const GET = openRoute<{ nextauth: string[] }>(async ({ services, address, request, params, body }) =>
  answerAuth(services, address, { request, path: params.nextauth, body: await body(fieldsSchema) }),
)

export const POST = GET
