import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import * as z from 'zod'

const PORT_RULE = 'a whole number from 0 to 65535, such as 3000'
const URL_RULE = 'an http or https address with no path, such as https://arcade.example.org'
const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const

const schema = z.object({
  PORT: z
    .string()
    .regex(/^\d+$/, PORT_RULE)
    .transform(Number)
    .pipe(z.int(PORT_RULE).max(65535, PORT_RULE))
    .default(3000),
  HOST: z
    .string()
    .regex(/^[\w.:%-]+$/, 'an address or name of this computer, such as 0.0.0.0')
    .optional(),
  DATA_DIR: z
    .string()
    .transform((path) => resolve(path))
    .default(join(homedir(), '.abacade')),
  PUBLIC_URL: z
    .url({ protocol: /^https?$/, error: URL_RULE, abort: true })
    .refine((url) => new URL(url).href === `${new URL(url).origin}/`, URL_RULE)
    .transform((url) => new URL(url).origin)
    .optional(),
  LOCAL_NAME: z
    .string()
    .toLowerCase()
    .transform((name) => name.replace(/\.local$/, ''))
    .pipe(
      z
        .string()
        .regex(
          /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/,
          'off, or a name of letters, digits and dashes, such as oak-school',
        ),
    )
    .optional(),
  AUTH_SECRET: z.string().min(16, 'at least 16 characters long').optional(),
  GOOGLE_CLIENT_ID: z.string().optional(),
  GOOGLE_CLIENT_SECRET: z.string().optional(),
  GITHUB_CLIENT_ID: z.string().optional(),
  GITHUB_CLIENT_SECRET: z.string().optional(),
  OIDC_ISSUER: z
    .url({ protocol: /^https?$/, error: 'an http or https address, such as https://login.example.org' })
    .optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_NAME: z.string().max(40, 'at most 40 characters long').default('your school'),
  LOG_LEVEL: z.enum(LOG_LEVELS, `one of ${LOG_LEVELS.join(', ')}`).default('warn'),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'a PostgreSQL address, such as postgres://user:password@host/abacade')
    .optional(),
  REDIS_URL: z.url({ protocol: /^rediss?$/, error: 'a Redis address, such as redis://host:6379' }).optional(),
  DURABILITY: z.enum(['crash', 'power-cut'], 'either crash or power-cut').default('crash'),
  TRUST_PROXY: z.stringbool('true or false').default(false),
  METRICS_TOKEN: z.string().min(16, 'at least 16 characters long').optional(),
})

/** Each sign-in provider needs all of its settings, or none. */
const SET_TOGETHER = [
  ['GOOGLE_CLIENT_ID', 'GOOGLE_CLIENT_SECRET'],
  ['GITHUB_CLIENT_ID', 'GITHUB_CLIENT_SECRET'],
  ['OIDC_ISSUER', 'OIDC_CLIENT_ID', 'OIDC_CLIENT_SECRET'],
]

export const SETTING_NAMES: string[] = Object.keys(schema.shape)

export type Settings = z.infer<typeof schema>

/** Throws one line that names the first wrong setting. It leaves the value out, which may be a secret. */
export function readSettings(environment: Record<string, string | undefined>): Settings {
  const given = Object.fromEntries(Object.entries(environment).filter(([, value]) => value !== ''))
  for (const names of SET_TOGETHER) {
    const [set, missing] = [names.find((name) => given[name]), names.find((name) => !given[name])]
    if (set && missing) throw new Error(`The setting ${missing} should be set too, since ${set} is.`)
  }
  const { data, error } = schema.safeParse(given)
  if (data?.REDIS_URL && !data.DATABASE_URL) {
    throw new Error(
      'The setting DATABASE_URL should be set too, since REDIS_URL is: servers share a PostgreSQL database.',
    )
  }
  if (data) return data
  const [issue] = error.issues
  throw new Error(`The setting ${String(issue?.path[0])} should be ${issue?.message}.`)
}
