/** Panda resets some thirty variables on every element, which slows each change of style. This keeps those in use. */
module.exports = () => ({
  postcssPlugin: 'trim-resets',
  OnceExit(sheet) {
    const text = sheet.toString()
    sheet.walkRules(/^\*,/, (rule) =>
      rule.walkDecls(/^--/, (reset) => void (text.includes(`var(${reset.prop}`) || reset.remove())),
    )
  },
})
module.exports.postcss = true
