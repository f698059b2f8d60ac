const OLDER = [
  [/(\d)dvh\b/g, '$1vh'],
  [/([\d.]+)lh\b/g, 'calc($1 * 1.4em)'],
  [/^clip$/g, 'hidden'],
]

/** Puts an older way to say it before each value that the oldest supported browsers would drop. */
module.exports = () => ({
  postcssPlugin: 'css-fallbacks',
  OnceExit(sheet) {
    sheet.walkDecls((declaration) => {
      const value = OLDER.reduce((text, [newer, older]) => text.replace(newer, older), declaration.value)
      if (value !== declaration.value && !declaration.variable) declaration.cloneBefore({ value })
    })
  },
})
module.exports.postcss = true
