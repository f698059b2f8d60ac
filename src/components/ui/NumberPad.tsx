'use client'
import { memo, useEffect, useEffectEvent, useRef, type CSSProperties, type FC, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { useActions } from '@/components/session/use-actions'
import { t } from '@/lib/language/words'
import { areAlike } from './alike'
import { Icon } from './Icon'
import { takeTouches } from './touches'
import { typedKey } from './typed-key'

const PHONE_ORDER = [1, 2, 3, 4, 5, 6, 7, 8, 9, 0]
const PRESSED = { translate: '0 3px', opacity: 0.7 }

const box = css({ flex: '1', w: 'full', h: 'full', minW: '0', minH: '12', containerType: 'size' })
const pad = css({
  '--columns': 'var(--grid-columns)',
  '--rows': 'var(--grid-rows)',
  '@container (min-aspect-ratio: 2 / 1)': { '--columns': 'var(--half)', '--rows': '2' },
  '@container (min-aspect-ratio: 9 / 2)': { '--columns': 'var(--count)', '--rows': '1' },
  '--gap': 'clamp(6px, 2.5cqmin, 14px)',
  '--width': 'calc((100cqw + var(--gap)) / var(--columns) - var(--gap) - 0.1px)',
  '--height': 'calc((100cqh - 4px + var(--gap)) / var(--rows) - var(--gap))',
  display: 'flex',
  flexWrap: 'wrap',
  placeContent: 'center',
  gap: 'var(--gap)',
  h: 'full',
  pb: '4px',
})
const keyCap = css({
  display: 'grid',
  placeItems: 'center',
  w: 'var(--width)',
  h: 'min(var(--height), var(--width) * 1.25)',
  bg: 'card',
  color: 'ink',
  border: '2px solid {colors.tint.solid}',
  borderRadius: 'control',
  boxShadow: '0 4px 0 {colors.tint.edge}',
  fontSize: 'calc(min(var(--width), var(--height)) * 0.6)',
  fontWeight: 'black',
  lineHeight: '1',
  cursor: 'pointer',
  userSelect: 'none',
  touchAction: 'none',
  WebkitTapHighlightColor: 'transparent',
  transition: 'opacity 120ms',
  '&[data-key=Backspace]': { bg: 'tint.soft', color: 'tint.ink' },
  '&[data-key=Enter]': { bg: 'tint.solid', color: 'white' },
  '&[aria-disabled=true]': { opacity: 0.45, cursor: 'not-allowed' },
})
// In a phone's grid, Backspace stands to the left of the zero.
const beforeZero = css({
  '@container (max-aspect-ratio: 199 / 100)': { '& > :is([data-key="0"], [data-key=Enter])': { order: 1 } },
})

interface Key {
  /** Its name on a physical keyboard. */
  name: string
  label: string
  face: ReactNode
  act(): void
}

const nameOf = (event: KeyboardEvent): string => (event.key === ' ' ? 'Enter' : typedKey(event))

function isMeantForSomethingElse(event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector('dialog[open]')) return true
  const typedInto = 'textarea, select, [contenteditable], input:not([type=radio], [type=checkbox])'
  const owners = nameOf(event) === 'Enter' ? `${typedInto}, button, a, summary` : typedInto
  return event.target instanceof Element && event.target.closest(owners) !== null
}

interface KeyCapProps extends Omit<Key, 'act'> {
  disabled: boolean
  onPress(name: string): void
}

const KeyCap: FC<KeyCapProps> = memo(function KeyCap({ name, label, face, disabled, onPress }) {
  return (
    <button
      type="button"
      aria-label={label}
      aria-disabled={disabled}
      data-key={name}
      data-presses="many"
      data-spot={`key ${label}`}
      className={keyCap}
      onPointerDown={(event) => event.button === 0 && onPress(name)}
      // A tapped key must not take the focus, or Enter would press it again instead of OK.
      onMouseDown={(event) => event.preventDefault()}
      onKeyDown={(event) => event.repeat && event.key === 'Enter' && event.preventDefault()}
      // A click that counts no presses came from a keyboard or a screen reader, with no pointer down.
      onClick={(event) => event.detail === 0 && onPress(name)}
    >
      {face}
    </button>
  )
}, areAlike)

interface NumberPadProps {
  onDigit(digit: number): void
  /** With it, the pad has a Backspace key. */
  onBackspace?(): void
  /** With it, the pad has an OK key, which Enter and Space press. */
  onEnter?(): void
  /** The digits on offer, in order. All ten if left out. */
  digits?: readonly number[]
  disabled?: boolean
}

/**
 * Digit keys that fill their parent, which needs a height: a phone's grid, two rows or one, by its shape.
 * A parent that is a flex item also needs `minH: '0'`, or each change lays the keys out twice, at two sizes.
 * The physical keyboard presses them too, so show one pad at a time.
 */
export function NumberPad({
  onDigit,
  onBackspace,
  onEnter,
  digits = PHONE_ORDER,
  disabled = false,
}: NumberPadProps): ReactNode {
  const group = useRef<HTMLDivElement>(null)
  const keys: Key[] = digits.map((digit) => ({
    name: String(digit),
    label: String(digit),
    face: digit,
    act: () => onDigit(digit),
  }))
  if (onBackspace)
    keys.push({
      name: 'Backspace',
      label: t('Backspace'),
      face: <Icon name="erase" size="1em" />,
      act: onBackspace,
    })
  if (onEnter)
    keys.push({ name: 'Enter', label: t('OK'), face: <Icon name="check" size="1em" />, act: onEnter })

  const { onPress } = useActions({
    onPress(name: string) {
      if (disabled) return
      group.current?.querySelector(`[data-key="${name}"]`)?.animate([PRESSED, PRESSED, {}], 160)
      keys.find((key) => key.name === name)?.act()
    },
  })

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const key = keys.find(({ name }) => name === nameOf(event))
    if (!key || isMeantForSomethingElse(event)) return
    event.preventDefault()
    if (!event.repeat) onPress(key.name)
  })
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event)
    window.addEventListener('keydown', listener)
    return () => window.removeEventListener('keydown', listener)
  }, [])

  const columns = keys.length > 4 ? 3 : 2
  const shape: CSSProperties & Record<`--${string}`, number> = {
    '--count': keys.length,
    '--half': Math.ceil(keys.length / 2),
    '--grid-columns': columns,
    '--grid-rows': Math.ceil(keys.length / columns),
  }
  return (
    <div dir="ltr" ref={takeTouches} className={box}>
      <div
        ref={group}
        role="group"
        aria-label={t('Number pad')}
        className={cx(pad, beforeZero)}
        style={shape}
      >
        {keys.map(({ name, label, face }) => (
          <KeyCap key={name} {...{ name, label, face, disabled, onPress }} />
        ))}
      </div>
    </div>
  )
}
