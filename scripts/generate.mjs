import { generate } from './lib/build.mjs'

await generate()
