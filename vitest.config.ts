import { fileURLToPath } from 'node:url'
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config'

const folder = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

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
})

export default defineConfig({
  resolve: {
    alias: {
      '@generated': folder('generated'),
      '@styled': folder('styled-system'),
      '@': folder('src'),
      'abacade/client': folder('src/lib/arcade/client/index.ts'),
    },
  },
  test: {
    maxWorkers: 2,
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
