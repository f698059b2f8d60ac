'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Avatar } from '@/components/ui/Avatar'
import { Button } from '@/components/ui/Button'
import { Choices } from '@/components/ui/Choices'
import { cluster, note } from '@/components/ui/layout'
import { NumberBox } from '@/components/ui/NumberBox'
import { ErrorText } from '@/components/ui/TextField'
import { Toggle } from '@/components/ui/Toggle'
import type { ChallengeView, ClubView, Face } from '@/lib/clubs/views'
import { t } from '@/lib/language/words'
import { Form } from './Form'
import { grow, row } from './pieces'
import { useSend } from './queries'
import { useTermsFields } from './TermsFields'
import { sayTerms } from './wording'

interface NewChallengeProps {
  club: ClubView
  playerId: string
  to?: Face
  onDone(): void
}

export function NewChallenge({ club, playerId, to, onDone }: NewChallengeProps): ReactNode {
  const [terms, fields] = useTermsFields()
  const [queue, setQueue] = useState(!to)
  const [range, setRange] = useState<{ minRating: number; maxRating: number } | null>(null)
  const send = useSend(`clubs/${club.id}/challenges`)
  const isOpen = !to && !queue
  const submit = (): void =>
    send.mutate({ ...terms, playerId, queue, toId: to?.id, ...(isOpen && range) }, { onSuccess: onDone })
  return (
    <Form
      action={queue ? t('Find me a game') : to ? t('Send the challenge') : t('Put it on the board')}
      sending={send}
      onSubmit={submit}
    >
      {fields}
      {!to && (
        <Choices
          legend={t('Against whom?')}
          choices={[
            { value: true, label: t('Find somebody for me') },
            { value: false, label: t('Whoever takes it') },
          ]}
          value={queue}
          onChange={setQueue}
        />
      )}
      {isOpen && !club.hidesRatings && (
        <Toggle
          label={t('Only some ratings')}
          checked={range !== null}
          onChange={(on) => setRange(on ? { minRating: 1300, maxRating: 1700 } : null)}
        />
      )}
      {isOpen && range && (
        <div className={cluster}>
          <NumberBox
            label={t('Lowest rating')}
            min={0}
            max={range.maxRating}
            step={50}
            value={range.minRating}
            onChange={(minRating) => setRange({ ...range, minRating })}
          />
          –
          <NumberBox
            label={t('Highest rating')}
            min={range.minRating}
            max={4000}
            step={50}
            value={range.maxRating}
            onChange={(maxRating) => setRange({ ...range, maxRating })}
          />
        </div>
      )}
    </Form>
  )
}

function sayChallenge({ kind, from, to, isDeclined }: ChallengeView, isOwn: boolean): string {
  if (!isOwn)
    return to
      ? t('{name} challenges {name2}!', { name: from.name, name2: to.name })
      : t('{name} wants a game', { name: from.name })
  if (to)
    return isDeclined
      ? t('{name} cannot play just now', { name: to.name })
      : t('Waiting for {name}…', { name: to.name })
  return kind === 'queue' ? t('Looking for somebody to play…') : t('Waiting for somebody to take it…')
}

/** `playerId` is whoever would take an open one. A game that is agreed opens by itself, as a notice. */
export function ChallengeRow({
  challenge,
  playerId,
}: {
  challenge: ChallengeView
  playerId: string | undefined
}): ReactNode {
  const { id, from, to, minRating, maxRating } = challenge
  const send = useSend(`challenges/${id}`)
  const isOwn = from.id === playerId
  const answer = (said: string) => (): void =>
    send.mutate({ playerId: isOwn ? from.id : (to?.id ?? playerId), answer: said })
  const range =
    (minRating ?? maxRating) === null
      ? ''
      : ` · ${t('ratings {minRating} to {maxRating}', { minRating: minRating ?? 0, maxRating: maxRating ?? 4000 })}`
  return (
    <div data-wraps data-own={(!isOwn && to) || undefined} className={row}>
      <Avatar looks={isOwn && to ? to : from} />
      <span className={grow}>
        <bdi className={css({ display: 'block', fontWeight: 'black' })}>{sayChallenge(challenge, isOwn)}</bdi>
        <span className={note}>{sayTerms(challenge) + range}</span>
      </span>
      {isOwn && (
        <Button size="small" onClick={answer('cancel')}>
          {challenge.isDeclined ? t('OK') : t('Cancel')}
        </Button>
      )}
      {!isOwn && playerId && (
        <span className={cluster}>
          <Button look="solid" icon="play" onClick={answer('accept')}>
            {t('Play')}
          </Button>
          {to && (
            <Button size="small" onClick={answer('decline')}>
              {t('Not now')}
            </Button>
          )}
        </span>
      )}
      <ErrorText error={send.error} />
    </div>
  )
}
