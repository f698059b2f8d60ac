import type { ReactNode } from 'react'
import { Countdown, css, Prompt, rich, t, worded } from 'abacade/sdk'
import { useMatching } from '../Provider'
import { cardLabel } from './card-label'
import { cheerFor } from './cheer'

const row = css({
  display: 'grid',
  gridTemplateColumns: '2.4em minmax(0, 1fr) 2.4em',
  placeItems: 'center',
  alignSelf: 'center',
  w: 'min(100%, 23em)',
  flexShrink: 0,
  h: '2.9em',
  fontSize: 'clamp(15px, 3cqmin, 30px)',
  fontWeight: 'extrabold',
})
// A long name gives way to what its owner has to do.
const words = css({ gridColumn: '2', display: 'flex', maxW: 'full', px: '1', whiteSpace: 'pre' })
const verdict = css({
  gridColumn: '2',
  whiteSpace: 'nowrap',
  animation: 'pop 300ms',
  '&[data-tint]': { boxShadow: '0 0 0 2px {colors.tint.solid}' },
})

function Message(): ReactNode {
  const { view, stage, current, isMyTurn } = useMatching()
  if (stage === 'miss') {
    return (
      <Prompt isPill picture="eyes" className={verdict}>
        {t('Not a pair. Remember them!')}
      </Prompt>
    )
  }
  if (stage === 'match') {
    const cheer = cheerFor(view.streak)
    return (
      <Prompt
        isPill
        picture={cheer?.picture ?? 'check-mark-button'}
        tint={cheer?.color ?? 'green'}
        className={verdict}
      >
        {cheer
          ? t('{word}! {streak} in a row', { word: worded(cheer.word), streak: view.streak })
          : isMyTurn
            ? t('A pair! Go again.')
            : t('A pair!')}
      </Prompt>
    )
  }
  if (!current) return null
  const name = (
    <bdi data-tint={current.color} className={css({ color: 'tint.ink' })}>
      {current.name}
    </bdi>
  )
  const task =
    stage === 'first'
      ? rich('{name}, turn over a card', { name })
      : rich('{name}, find its partner', { name })
  return <p className={words}>{isMyTurn ? task : rich('{name} is choosing', { name })}</p>
}

/** Tells a screen reader each card as it is turned, whoever turned it. */
function Narration(): ReactNode {
  const { view, stage, abacusColumns } = useMatching()
  const index = view.flipped.at(-1)
  const face = index === undefined ? null : view.cards[index]?.face
  return (
    <p aria-live="polite" aria-atomic className={css({ srOnly: true })}>
      {index !== undefined && face && `${cardLabel(index, face, abacusColumns)}.`}
      {stage === 'match' && ` ${t('A pair!')}`}
      {stage === 'miss' && ` ${t('Not a pair.')}`}
    </p>
  )
}

/** One line that says what to do or what just happened, beside the turn timer. */
export function Status(): ReactNode {
  const { view, config, isMyTurn } = useMatching()
  return (
    <div className={row}>
      <Countdown deadline={view.deadline} total={config.turnTimer} audible={isMyTurn} />
      <Message />
      <Narration />
    </div>
  )
}
