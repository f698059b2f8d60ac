import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as z from 'zod'
import { PACKAGE_ROOT } from './package-info'

const FOLDER = join(PACKAGE_ROOT, 'src', 'languages')

/** The file of this name from each language's folder that has one, by the language's tag. */
export function readLanguageFiles<Content>(name: string, schema: z.ZodType<Content>): Map<string, Content> {
  const tags = readdirSync(FOLDER).filter((tag) => existsSync(join(FOLDER, tag, name)))
  return new Map(
    tags.map((tag) => {
      const parsed = schema.safeParse(JSON.parse(readFileSync(join(FOLDER, tag, name), 'utf8')))
      if (!parsed.success) throw new Error(`src/languages/${tag}/${name}: ${z.prettifyError(parsed.error)}`)
      return [tag, parsed.data]
    }),
  )
}
