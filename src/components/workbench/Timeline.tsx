'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Button } from '@/components/ui/Button'
import type { Bench, BenchState } from '@/lib/arcade/workbench/bench'

export function Timeline({ bench, state }: { bench: Bench; state: BenchState }): ReactNode {
  const { session, log, isLive } = state
  return (
    <div className={css({ display: 'flex', flexWrap: 'wrap', alignItems: 'center', columnGap: '3' })}>
      <input
        type="range"
        aria-label="Time"
        className={css({ flex: '1 1 200px', h: '11', accentColor: 'tint.solid', cursor: 'pointer' })}
        min={0}
        max={log.length}
        value={session.revision}
        onChange={({ target }) => bench.show(target.valueAsNumber)}
      />
      <span className={css({ minW: '36', fontVariantNumeric: 'tabular-nums', fontWeight: 'extrabold' })}>
        Entry {session.revision} of {log.length}
      </span>
      <Button icon="play" look="solid" disabled={isLive} onClick={() => bench.playFrom(session.revision)}>
        Play from here
      </Button>
      <Button icon="forward" disabled={isLive} onClick={() => bench.show(log.length)}>
        Back to now
      </Button>
    </div>
  )
}
