import type * as z from 'zod'
import { NOT_STORED } from '@/lib/arcade/runner/journal'
import { LIMITS, tooLarge } from '@/lib/arcade/protocol/limits'
import { parse } from '@/lib/arcade/protocol/parse'
import {
  isRefusal,
  NO_IDENTITY,
  refusal,
  REFUSAL_STATUS,
  RefusalError,
  SERVER_ERROR,
} from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { deviceOf, NOT_FOR_PUPILS, type User } from '../players/identity'
import { isOutage } from '../db/database'
import type { Caller } from '../guesses'
import { readSentJson } from '../json-bytes'
import { currentServices } from '../published-services'
import type { Services } from '../services'
import { releasing } from '../large-bodies'
import { ADDRESS_HEADER } from '../network/origin'

interface Call<Params> {
  request: Request
  params: Params
  services: Services
  address: string
  /** Reads and parses the JSON body. A bad or oversized one ends the call with a refusal. */
  body<Value>(schema: z.ZodType<Value>, limit?: number): Promise<Value>
  /** Reads a body that is a file. */
  bytes(limit: number): Promise<Buffer>
  /** Comes before making an answer of this size. A large one waits for its place in memory. */
  makeRoom(bytes: number): Promise<void>
}

export type UserCall<Params> = Call<Params> & Caller & { user: User }

/** Returns JSON, a refusal, or a response of its own. */
export type Answering<Context> = (call: Context) => object | Promise<object>

export type RouteHandler<Params> = (
  request: Request,
  context: { params: Promise<Params> },
) => Promise<Response>

async function readBytes(request: Request, limit: number): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  let size = 0
  const reader = request.body?.getReader()
  for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
    size += read.value.length
    if (size > limit) throw new RefusalError(tooLarge(limit))
    chunks.push(read.value)
  }
  return Buffer.concat(chunks)
}

async function asJson(bytes: Buffer): Promise<unknown> {
  try {
    return bytes.length === 0 ? {} : await readSentJson(bytes)
  } catch (fault) {
    throw isRefusal(fault)
      ? fault
      : new RefusalError(refusal('malformed', phrase('That was not understood (it is not JSON).')))
  }
}

function toResponse(reply: object): Response {
  if (reply instanceof Response) return reply
  const headers = { 'cache-control': 'no-store' }
  if (!isRefusal(reply)) return Response.json(reply, { headers })
  return Response.json(refusal(reply.code, reply.message), { status: REFUSAL_STATUS[reply.code], headers })
}

/** A route that anybody may call. */
export function openRoute<Params = object>(answer: Answering<Call<Params>>): RouteHandler<Params> {
  return async (request, context) => {
    // Read first: it tells Next that the route cannot be answered at build time.
    const address = request.headers.get(ADDRESS_HEADER) ?? ''
    const services = currentServices()
    const held: { place?: () => void; parsed?: () => void } = {}
    const makeRoom = async (size: number): Promise<void> => {
      if (size > LIMITS.largeBodyBytes)
        held.place ??= await services.largeBodies.hold(request.headers.get('cookie') ?? address)
    }
    const bytes = async (limit: number): Promise<Buffer> => {
      await makeRoom(Math.min(limit, Number(request.headers.get('content-length') ?? limit)))
      return readBytes(request, limit)
    }
    const body: Call<Params>['body'] = async (schema, limit = LIMITS.requestBytes) => {
      const sent = await bytes(limit)
      if (sent.length > LIMITS.largeBodyBytes) held.parsed ??= await services.largeBodies.holdParsed()
      const parsed = parse(schema, await asJson(sent))
      if (!parsed.ok) throw new RefusalError(parsed)
      // It may name a game that was installed a moment ago.
      const { game } = Object(parsed.value)
      if (typeof game === 'string') await services.catalog.catchUp(game)
      return parsed.value
    }
    let response: Response
    try {
      // PostgreSQL cannot hold or compare a zero byte, and no id has one.
      if (request.url.includes('%00'))
        return toResponse(refusal('not-found', phrase('There is nothing at that address.')))
      response = toResponse(
        await answer({ request, params: await context.params, services, address, body, bytes, makeRoom }),
      )
    } catch (err) {
      if (!isRefusal(err))
        services.log.error({ err, path: new URL(request.url).pathname }, 'A request failed')
      response = toResponse(isRefusal(err) ? err : isOutage(err) ? NOT_STORED : SERVER_ERROR)
    }
    held.parsed?.()
    return held.place ? releasing(response, request, held.place) : response
  }
}

/** A route for any device that has a cookie, and that stores nothing in its user's name. */
export function deviceRoute<Params = object>(answer: Answering<UserCall<Params>>): RouteHandler<Params> {
  return openRoute<Params>(async (call) => {
    const user = await call.services.identity.userOf(call.request.headers.get('cookie'))
    return user ? answer({ ...call, user, ...deviceOf(user) }) : NO_IDENTITY
  })
}

/** A route for a guest or an account. The user comes from the cookie, never from the request's content. */
export function userRoute<Params = object>(answer: Answering<UserCall<Params>>): RouteHandler<Params> {
  return deviceRoute<Params>(async (call) => {
    const { user, request, address, services } = call
    const needsRow = user.isUnstored && request.method !== 'GET'
    return (needsRow && (await services.identity.store(user, address))) || answer(call)
  })
}

/** A route that a class's pupil may not call: their teacher looks after their player and their data. */
export function adultRoute<Params = object>(answer: Answering<UserCall<Params>>): RouteHandler<Params> {
  return userRoute<Params>((call) => (call.user.isPupil ? NOT_FOR_PUPILS : answer(call)))
}
