// The bundler moves this file before it runs it, so a relative path would not be found.
const own = (name) => `${process.cwd()}/scripts/lib/${name}.cjs`

module.exports = {
  plugins: { '@pandacss/dev/postcss': {}, [own('trim-resets')]: {}, [own('css-fallbacks')]: {} },
}
