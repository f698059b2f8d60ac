import type { ReactNode } from 'react'
import { rich } from '@/components/ui/rich'

/** Written for any browser at all. Every game's layout needs container queries, which came last of all that is used. */
export const CHECK_AGE =
  "if (!('container' in document.documentElement.style)) document.documentElement.setAttribute('data-too-old', '')"

const STYLE = `#too-old { display: none; max-width: 30em; margin: 2em auto; padding: 1em; font: 20px/1.5 sans-serif }
[data-too-old] body > * { display: none !important }
[data-too-old] body > #too-old { display: block !important }`

/** Shown in place of a page that would never finish loading. */
export function TooOld(): ReactNode {
  return (
    <div id="too-old">
      <style dangerouslySetInnerHTML={{ __html: STYLE }} />
      {rich(
        '<b>This browser is too old for Abacade.</b> Ask a grown-up to update it, or use another device. An iPad or iPhone needs iOS 16 or later. Chrome and Edge need version 105, and Firefox needs version 110.',
        { b: <b /> },
      )}
    </div>
  )
}
