import { defineConfig, defineRecipe } from '@pandacss/dev'

const themed = (light: string, dark: string): { value: { base: string; _dark: string } } => ({
  value: { base: light, _dark: dark },
})

/** `solid` carries white text in both themes, `soft` is a background, `ink` is text on paper or on `soft`. */
function hue(solid: string, edge: string, soft: [string, string], ink: [string, string]) {
  return { solid: { value: solid }, edge: { value: edge }, soft: themed(...soft), ink: themed(...ink) }
}

const hues = {
  red: hue('#C8372D', '#8F231B', ['#FDE3DD', '#4A231F'], ['#A82A21', '#FFAA9E']),
  orange: hue('#BD5209', '#853805', ['#FFE7CC', '#482B12'], ['#9A4206', '#FFBC7D']),
  gold: hue('#946C00', '#654A00', ['#FFF0BA', '#403410'], ['#775700', '#F7D463']),
  green: hue('#2E7D3A', '#1C5425', ['#DFF3D8', '#1F3A22'], ['#23662E', '#9BDC9A']),
  teal: hue('#0B7A80', '#075155', ['#D3F1EE', '#14393B'], ['#086468', '#7ADBD9']),
  blue: hue('#2468C4', '#17468A', ['#DDEBFD', '#1C304E'], ['#1D56A5', '#9CC5FF']),
  purple: hue('#7A48C2', '#532D8B', ['#ECE2FB', '#35264F'], ['#6538A6', '#CDB1FA']),
  pink: hue('#BE3380', '#862058', ['#FCE0EE', '#49213A'], ['#A0286A', '#FBA6D3']),
}

const button = defineRecipe({
  className: 'button',
  base: {
    display: 'inline-flex',
    alignItems: 'center',
    justifyContent: 'center',
    gap: '2',
    flexShrink: 0,
    minH: '11',
    minW: '11',
    borderRadius: 'control',
    fontWeight: 'extrabold',
    lineHeight: 'tight',
    cursor: 'pointer',
    userSelect: 'none',
    touchAction: 'manipulation',
    transition: 'translate 80ms, box-shadow 80ms, filter 120ms',
    _hover: { filter: 'brightness(1.04)' },
    _active: { translate: '0 2px', boxShadow: 'none' },
    _disabled: { opacity: 0.5, cursor: 'not-allowed', translate: 'none', boxShadow: 'none' },
  },
  variants: {
    look: {
      solid: { bg: 'tint.solid', color: 'white', boxShadow: '0 3px 0 {colors.tint.edge}' },
      soft: {
        bg: 'card',
        color: 'ink',
        border: '2px solid {colors.line}',
        boxShadow: '0 2px 0 {colors.line}',
      },
      ghost: { color: 'ink', _hover: { bg: 'sunken' } },
      danger: { bg: 'red.solid', color: 'white', boxShadow: '0 3px 0 {colors.red.edge}' },
    },
    size: {
      icon: { px: '0', md: { fontSize: 'xl' } },
      small: { px: '3', fontSize: 'sm' },
      medium: { px: '4', fontSize: 'md' },
      large: { px: '7', minH: '14', fontSize: 'xl' },
    },
  },
  defaultVariants: { look: 'soft', size: 'medium' },
})

const panel = defineRecipe({
  className: 'panel',
  base: {
    bg: 'card',
    border: '2px solid {colors.line}',
    borderRadius: 'panel',
    boxShadow: 'resting',
    p: { base: '3', md: '5' },
  },
})

const input = defineRecipe({
  className: 'input',
  base: {
    w: 'full',
    minW: '0',
    minH: '12',
    px: '3',
    bg: 'card',
    color: 'ink',
    border: '2px solid {colors.outline}',
    borderRadius: 'control',
    fontSize: 'lg',
    fontWeight: 'bold',
    _placeholder: { color: 'muted', fontWeight: 'medium', opacity: 0.8 },
    _disabled: { opacity: 0.6 },
  },
})

const chip = defineRecipe({
  className: 'chip',
  base: {
    display: 'inline-flex',
    alignItems: 'center',
    gap: '1',
    px: '2.5',
    py: '0.5',
    borderRadius: 'full',
    bg: 'tint.soft',
    color: 'tint.ink',
    fontSize: 'sm',
    fontWeight: 'extrabold',
    whiteSpace: 'nowrap',
  },
})

const column = defineRecipe({
  className: 'column',
  description: 'Things one above another, filling the rest of a stage or of another column.',
  base: { display: 'flex', flexDirection: 'column', flex: '1', minH: '0' },
  variants: { rowWhenWide: { true: { '@container (orientation: landscape)': { flexDirection: 'row' } } } },
})

const centred = defineRecipe({
  className: 'centred',
  description: 'Things side by side, in the middle both ways.',
  base: { display: 'flex', alignItems: 'center', justifyContent: 'center' },
})

const shelf = defineRecipe({
  className: 'shelf',
  description: 'Things side by side in the middle, wrapping when they must.',
  base: { display: 'flex', flexWrap: 'wrap', justifyContent: 'center' },
})

const plate = defineRecipe({
  className: 'plate',
  description: 'A small, flat panel with no padding of its own.',
  base: { bg: 'card', border: '2px solid {colors.line}', borderRadius: 'control' },
})

const callout = defineRecipe({
  className: 'callout',
  description: 'A remark on a tinted ground.',
  base: { p: '3', bg: 'tint.soft', color: 'tint.ink', borderRadius: 'control' },
})

const prompt = defineRecipe({
  className: 'prompt',
  base: { ...centred.base, gap: '0.4em', fontWeight: 'black', '&[data-tint]': { color: 'tint.ink' } },
  variants: {
    isPill: {
      true: {
        px: '0.8em',
        py: '0.25em',
        bg: 'sunken',
        borderRadius: 'full',
        '&[data-tint]': { bg: 'tint.soft' },
      },
    },
  },
})

const howTo = defineRecipe({
  className: 'how-to',
  base: {
    display: 'grid',
    gap: '3',
    fontWeight: 'bold',
    lineHeight: 'tight',
    '& > li': { display: 'flex', alignItems: 'center', gap: '2' },
    '& > li > div': { display: 'flex', flexShrink: 0, me: '1' },
  },
  variants: {
    layout: {
      columns: { gridTemplateColumns: 'repeat(auto-fit, minmax(min(100%, 17rem), 1fr))', gap: '5', pb: '2' },
      tiles: {
        textAlign: 'center',
        '& > li': { display: 'block' },
        '& > li > div': { ...centred.base, position: 'relative', me: '0' },
      },
    },
  },
})

const shades = ['solid', 'edge', 'soft', 'ink'] as const
const tintRule = (name: string): Record<string, string> =>
  Object.fromEntries(shades.map((shade) => [`--colors-tint-${shade}`, `var(--colors-${name}-${shade})`]))

const developmentOnly = process.env.NODE_ENV === 'production' ? ['./src/components/workbench/**'] : []

export default defineConfig({
  preflight: true,
  include: ['./src/**/*.{ts,tsx}'],
  exclude: ['./src/server/**', './src/cli/**', '**/*.test.*', ...developmentOnly],
  outdir: 'styled-system',
  importMap: ['@styled', { css: 'abacade/sdk', recipes: 'abacade/sdk' }],
  conditions: {
    extend: {
      dark: '&[data-theme=dark], [data-theme=dark] &',
      motionReduce: '[data-motion=less] &',
      motionSafe: '[data-motion=full] &',
      rtl: '[dir=rtl] &',
      short: '@media (max-height: 700px)',
    },
  },
  utilities: {
    extend: {
      fontSize: {
        values: 'fontSizes',
        // Larger text scales sizes that stand alone. One in `em` inherits it, and one in `cqw` has to fit its box.
        transform: (value: string) => ({
          fontSize: /var\(--font|px|rem/.test(value) ? `calc(${value} * var(--text-scale, 1))` : value,
        }),
      },
    },
  },
  hooks: {
    // Every page would load a table of these abbreviations, which is 2 kB. Without one, a class is named after its property.
    'config:resolved': ({ config }) => {
      for (const utility of Object.values(config.utilities ?? {}))
        if (utility && !utility.shorthand) delete utility.className
    },
  },
  staticCss: { recipes: '*' },
  globalCss: {
    // `data-tint="red"` gives everything inside it a player's or a game's colour as `tint.solid` and so on.
    body: {
      ...tintRule('teal'),
      bg: 'paper',
      color: 'ink',
      fontFamily: 'rounded',
      fontSize: 'md',
      fontWeight: 'semibold',
    },
    ...Object.fromEntries(Object.keys(hues).map((name) => [`[data-tint=${name}]`, tintRule(name)])),
    'html:lang(ja)': { wordBreak: 'auto-phrase' },
    // A projector is read from the back of the room.
    html: {
      '--onward': '1',
      '@media screen and (min-width: 1800px) and (min-height: 900px)': { fontSize: '125%' },
    },
    // `--onward` is the sign of a step across in the direction of reading.
    'html[dir=rtl]': { '--onward': '-1' },
    '[dir=rtl] [dir=ltr]': { '--onward': '1' },
    // A board or a scene keeps its direction, and a sentence on it has its own.
    '[dir=rtl] [dir=ltr] :is(p, h2, h3, div, span, button):not([dir], .katex *)': {
      unicodeBidi: 'plaintext',
    },
    '[dir=rtl] svg': { direction: 'ltr' },
    'html body': { _print: { bg: 'white' } },
    '[data-text=larger]': { '--text-scale': '1.2' },
    '[data-theme=dark]': { colorScheme: 'dark' },
    // An error may quote what was typed, which need not have a space in it.
    '[role=alert]': { overflowWrap: 'anywhere' },
    ':focus-visible': { outline: '3px solid {colors.focus}', outlineOffset: '2px' },
    '[data-motion=less] *, [data-motion=less] ::before, [data-motion=less] ::after': {
      animationDuration: '1ms !important',
      animationIterationCount: '1 !important',
      // Any duration above 0 would start a transition for every change to every element.
      transitionDuration: '0s !important',
    },
  },
  theme: {
    extend: {
      recipes: { button, panel, input, chip, column, centred, shelf, plate, callout, prompt, howTo },
      tokens: {
        // Nunito has Latin and Cyrillic. For the rest, `sans-serif` is the device's own font for the page's language.
        // "Spare Font" is defined only on a device that has none.
        fonts: { rounded: { value: '"Nunito Variable", ui-rounded, "Spare Font", sans-serif' } },
        radii: { control: { value: '14px' }, panel: { value: '22px' } },
        colors: { tint: Object.fromEntries(shades.map((shade) => [shade, { value: 'currentColor' }])) },
      },
      semanticTokens: {
        colors: {
          ...hues,
          paper: themed('#FBF3E4', '#1F1A16'),
          card: themed('#FFFDF8', '#2D2620'),
          sunken: themed('#F3E7D0', '#181411'),
          line: themed('#E6D5B5', '#483D33'),
          outline: themed('#9A8462', '#8C7B69'),
          ink: themed('#38281A', '#F7EEDF'),
          muted: themed('#6E5A44', '#C2B29D'),
          focus: themed('#1450A8', '#9CC5FF'),
          wood: { light: { value: '#D9A566' }, DEFAULT: { value: '#A96B32' }, dark: { value: '#6B3F1B' } },
        },
        shadows: {
          resting: themed('0 2px 10px rgb(107 63 27 / 0.08)', '0 2px 10px rgb(0 0 0 / 0.3)'),
          lifted: themed('0 10px 30px rgb(107 63 27 / 0.22)', '0 10px 30px rgb(0 0 0 / 0.55)'),
        },
      },
      textStyles: {
        title: { value: { fontSize: { base: '2xl', md: '4xl' }, fontWeight: 'black', lineHeight: 'tight' } },
        heading: { value: { fontSize: { base: 'lg', md: 'xl' }, fontWeight: 'black', lineHeight: 'tight' } },
        note: { value: { fontSize: 'sm', color: 'muted' } },
      },
      keyframes: {
        appear: { from: { visibility: 'hidden' } },
        pop: {
          '0%': { scale: '0.6', opacity: 0 },
          '70%': { scale: '1.08' },
          '100%': { scale: '1', opacity: 1 },
        },
        rise: { from: { translate: '0 12px', opacity: 0 }, to: { translate: '0 0', opacity: 1 } },
        bob: { '0%, 100%': { translate: '0 0' }, '50%': { translate: '0 -5px' } },
        shake: { '20%, 60%': { translate: '-5px 0' }, '40%, 80%': { translate: '5px 0' } },
        floatAway: {
          '0%': { translate: '0 0', opacity: 0, scale: '0.5' },
          '15%, 70%': { opacity: 1, scale: '1' },
          '100%': { translate: '0 -40vh', opacity: 0 },
        },
        // For the figures of a scene, so they are in shares of the figure.
        sway: { from: { rotate: '-3deg' }, to: { rotate: '3deg' } },
        hover: { to: { translate: '0 -5%' } },
        drift: { from: { translate: '-25% 0' }, to: { translate: '25% 0' } },
        flutter: { to: { scale: '0.6 1' } },
        glow: { to: { scale: '1.1', opacity: 0.75 } },
        leap: { '40%': { translate: '0 -22%', scale: '1.08' } },
        soar: {
          '0%': { scale: '0.4', opacity: 1 },
          '20%, 70%': { scale: '1', opacity: 1 },
          '100%': { translate: '0 -90%', opacity: 0 },
        },
        stroll: { from: { translate: '-65cqw 0' }, to: { translate: '65cqw 0' } },
        fall: { to: { translate: '0 110vh', rotate: '720deg' } },
      },
    },
  },
})
