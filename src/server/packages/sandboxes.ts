import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { isModule, type PackageManifest } from '@/lib/packages/manifest'
import { moduleSandbox } from '@/lib/packages/sandbox/module-sandbox'
import type { Sandbox } from '@/lib/packages/sandbox/sandbox'
import { compileQuickJs, scriptSandbox } from '@/lib/packages/sandbox/script-sandbox'
import { PACKAGE_ROOT } from '../package-info'

let engine: WebAssembly.Module | undefined

export function readQuickJs(): Buffer<ArrayBuffer> {
  return readFileSync(
    createRequire(join(PACKAGE_ROOT, 'package.json')).resolve('@jitl/quickjs-wasmfile-release-sync/wasm'),
  )
}

/** `readRules` is called when they are first needed, and again after they have been idle. */
export function openSandbox(manifest: PackageManifest, readRules: () => Buffer): Sandbox {
  if (isModule(manifest)) return moduleSandbox(() => new Uint8Array(readRules()))
  return scriptSandbox(
    () => (engine ??= compileQuickJs(readQuickJs())),
    () => readRules().toString(),
  )
}
