/** Runs before the first paint, so that a dark page never flashes light. `useTheme` takes over from it. */
export const THEME_BEFORE_PAINT = `try {
  var theme = JSON.parse(localStorage.getItem('abacade.theme'))
  var dark = theme === 'dark' || (theme !== 'light' && matchMedia('(prefers-color-scheme: dark)').matches)
  document.documentElement.dataset.theme = dark ? 'dark' : 'light'
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) document.documentElement.dataset.motion = 'less'
} catch (error) {}`
