// The part of zod that describes JSON. Handing on the whole module would put its 50 languages into every game's page.
export {
  any,
  array,
  boolean,
  discriminatedUnion,
  enum,
  int,
  lazy,
  literal,
  null,
  nullable,
  number,
  object,
  optional,
  partialRecord,
  record,
  strictObject,
  string,
  tuple,
  union,
  unknown,
} from 'zod'
export type { infer, input, output, ZodBoolean, ZodDefault, ZodType } from 'zod'
