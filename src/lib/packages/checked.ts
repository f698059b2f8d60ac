import type * as z from 'zod'
import { PackageFault } from './sandbox/fault'

export function explainIssue({ issues: [issue] }: z.ZodError): string {
  return [issue?.path.join('.'), issue?.message].filter(Boolean).join(': ')
}

/** Nothing that a package returns is believed until it has been through here. */
export function checked<Value>(schema: z.ZodType<Value>, value: unknown, what: string): Value {
  const { success, data, error } = schema.safeParse(value)
  if (!success)
    throw new PackageFault('error', `What ${what} returned has the wrong shape (${explainIssue(error)}).`)
  return data
}
