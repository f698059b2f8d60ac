import next from 'eslint-config-next/core-web-vitals'
import typescript from 'typescript-eslint'

const tests = ['**/*.test.{ts,tsx}', '**/testing/**', 'e2e/**', 'scripts/doc-pictures.mts']
const fromContext = 'Rules are a pure function of the seed and the log: take this from the context.'

const outsideTheSdk = {
  regex: '^(@/|@styled/|@generated/|@tanstack/|next(/|$))',
  message: 'A game outside this repository could not import this. Take it from abacade/sdk, or add it there.',
}
const sessionItself = {
  name: 'abacade/sdk',
  importNames: ['useArcadeSession'],
  message: "A screen only draws: take what it needs from the game's Provider.",
}

export default typescript.config(
  {
    ignores: [
      '.next',
      'dist',
      'generated',
      'public/languages',
      'styled-system',
      'next-env.d.ts',
      'test-results',
    ],
  },
  next,
  typescript.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_$', ignoreRestSiblings: true },
      ],
      // Every picture is a small bundled SVG, which the image optimiser would only slow down.
      '@next/next/no-img-element': 'off',
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  { files: tests, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['src/arcade-games/*/**/*.{ts,tsx}'],
    ignores: ['src/arcade-games/quiz/*.test.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [outsideTheSdk] }] },
  },
  {
    // Setup is shown outside the Provider.
    files: ['src/arcade-games/*/components/**/*.{ts,tsx}'],
    ignores: ['**/Setup*.tsx'],
    rules: { 'no-restricted-imports': ['error', { patterns: [outsideTheSdk], paths: [sessionItself] }] },
  },
  {
    // Rules are the `.ts` files at the top of a game's folder; screens are `.tsx` or under components/.
    files: ['src/arcade-games/*/*.ts'],
    ignores: tests,
    rules: {
      'no-restricted-properties': ['error', { object: 'Math', property: 'random', message: fromContext }],
      'no-restricted-globals': [
        'error',
        ...['Date', 'performance', 'crypto', 'setTimeout', 'setInterval', 'setImmediate'].map((name) => ({
          name,
          message: fromContext,
        })),
      ],
    },
  },
)
