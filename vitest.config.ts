import { fileURLToPath } from 'node:url'
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config'
import tsconfig from './tsconfig.json' with { type: 'json' }

const folder = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

/** Vite would apply tsconfig.json's paths only to the files that it type-checks, and tests are not among them. */
const alias = Object.entries(tsconfig.compilerOptions.paths).flatMap(([name, targets]) =>
  targets.map((target) => ({
    find: new RegExp(`^${name.replace('*', '(.+)')}$`),
    replacement: folder(target).replace('*', '$1'),
  })),
)

const project = (test: TestProjectInlineConfiguration['test']): TestProjectInlineConfiguration => ({
  extends: true,
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 15_000, interval: 10 } },
    ...test,
  },
})

const serverOnPostgres = project({
  name: 'postgres',
  include: ['src/server/**/*.test.ts'],
  env: { TESTS_RUN_ON: 'postgres' },
  // The same files run apart on SQLite. Here they share their imports, which saves minutes.
  isolate: false,
})

export default defineConfig({
  resolve: { alias },
  test: {
    maxWorkers: 2,
    env: { LOCAL_NAME: 'off' },
    globalSetup: 'src/server/testing/ready-sqlite.ts',
    projects: [
      project({ name: 'unit', include: ['src/**/*.test.{ts,tsx}'] }),
      ...(process.env.TEST_DATABASE_URL ? [serverOnPostgres] : []),
      project({
        name: 'e2e',
        include: ['e2e/**/*.test.ts'],
        testTimeout: 300_000,
        expect: { poll: { timeout: 30_000 } },
        sequence: { groupOrder: 1 },
      }),
    ],
  },
})
