// The bundler moves this file before it runs it, so a relative path would not be found.
const trimResets = `${process.cwd()}/scripts/lib/trim-resets.cjs`

module.exports = { plugins: { '@pandacss/dev/postcss': {}, [trimResets]: {} } }
