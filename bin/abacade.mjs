#!/usr/bin/env node
import './check-node.mjs'
import { existsSync } from 'node:fs'

const cli = new URL('../dist/cli.js', import.meta.url)
if (!existsSync(cli)) {
  console.error('Abacade is not built yet. Run "npm run build" in its folder first.')
  process.exit(1)
}
await import(cli.href)
