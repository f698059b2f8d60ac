'use client'
import type { ReactNode } from 'react'
import { css, phrase, Picture, playSound, t, worded } from 'abacade/sdk'
import { KINDS } from '../keep'
import { useGame } from '../Provider'
import { Moths, Tower } from './figures'

const plan = css({
  display: 'grid',
  gridAutoRows: 'minmax(44px, 1fr)',
  gap: '0.25em',
  flex: '1',
  minH: '0',
  p: '0.3em',
  bg: '#231C55',
  color: 'white',
  borderRadius: 'panel',
  overflowY: 'auto',
})
const lane = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(3, minmax(0, 1fr)) minmax(0, 1.5fr)',
  gridTemplateRows: 'minmax(0, 1fr)',
  gap: '0.25em',
  '& svg': { h: '90%', maxW: 'full' },
})
const plot = css({
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
  bg: '#3A3380',
  borderRadius: 'control',
  cursor: 'pointer',
  touchAction: 'manipulation',
  _active: { scale: '0.94' },
  _focusVisible: { outlineColor: 'white' },
  '&[data-wanted]': { bg: '#6554C8', boxShadow: 'inset 0 0 0 0.18em white' },
})
const coming = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.3em',
  ps: '0.2em',
  fontSize: '0.85em',
  fontWeight: 'black',
  lineHeight: '1.1',
  '& svg': { w: '42%', flexShrink: 0 },
})

/** The five paths as the scene has them, with the lantern to the left and what is coming to the right. */
const KIND_WORDS = { star: phrase('star'), drop: phrase('drop // of water'), heart: phrase('heart') }

export function Workshop({ onSpent }: { onSpent(): void }): ReactNode {
  const { scene, sparks, build } = useGame()
  const least = Math.min(...scene.threats.map(({ cover }) => cover))
  async function spend(...tower: Parameters<typeof build>): Promise<void> {
    if (!(await build(...tower)).ok) return
    playSound('flip')
    if (sparks === 1) onSpent()
  }
  return (
    <div role="group" aria-label={t('Towers')} className={plan}>
      {scene.levels.map((row, path) => {
        const threat = scene.threats.find((each) => each.path === path)
        return (
          <div key={path} className={lane}>
            {[...KINDS.entries()].reverse().map(([kind, name]) => (
              <button
                key={name}
                type="button"
                aria-label={
                  threat?.kind === kind
                    ? t('Path {number}, {kind} tower, level {row}. {kind} moths are coming', {
                        number: path + 1,
                        kind: worded(KIND_WORDS[name]),
                        row: row[kind],
                      })
                    : t('Path {number}, {kind} tower, level {row}', {
                        number: path + 1,
                        kind: worded(KIND_WORDS[name]),
                        row: row[kind],
                      })
                }
                data-wanted={threat?.kind === kind || undefined}
                className={plot}
                onClick={() => spend(path, name)}
              >
                <Tower kind={kind} level={row[kind] ?? 0} />
              </button>
            ))}
            {threat && (
              <p className={coming}>
                <Moths kind={threat.kind} />
                {threat.cover >= 10 ? (
                  <Picture name="check-mark-button" label={t('Ready')} />
                ) : threat.cover === least ? (
                  t('Help!')
                ) : (
                  t('More')
                )}
              </p>
            )}
          </div>
        )
      })}
    </div>
  )
}
