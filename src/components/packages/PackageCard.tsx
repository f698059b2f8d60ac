'use client'
import { useMutation, useQueryClient } from '@tanstack/react-query'
import { useState, type FormEvent, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { callout, chip, panel } from '@styled/recipes'
import { api } from '@/components/data/api'
import { row, strong } from '@/components/owner/parts'
import { GameCover } from '@/components/session/GameCover'
import { Button, LinkButton } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { cluster, heading, note, stack } from '@/components/ui/layout'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { t, worded } from '@/lib/language/words'
import type { Desk, PackageAct, PackageView, VersionView } from '@/lib/packages/desk'
import { PACKAGE_LIMITS } from '@/lib/packages/limits'
import { dayOf } from './Origin'
import { Report } from './Report'
import { playsText, starsText } from './wording'

const masthead = css({
  display: 'grid',
  gridTemplateColumns: 'minmax(5rem, 9rem) minmax(0, 3fr)',
  alignItems: 'center',
  gap: '3',
  overflowWrap: 'anywhere',
})

type Asking = { act: 'reject' | 'roll-back' | 'deprecate'; version: string }

function Question({
  asking: { act, version },
  onAct,
  onClose,
}: {
  asking: Asking
  onAct(act: PackageAct): void
  onClose(): void
}): ReactNode {
  const [text, setText] = useState('')
  const [title, action] = {
    reject: [t('Reject version {version}?', { version }), t('Reject')],
    'roll-back': [t('Go back to version {version}?', { version }), t('Roll back')],
    deprecate: [t('Retire version {version}?', { version }), t('Retire')],
  }[act]
  function submit(event: FormEvent): void {
    event.preventDefault()
    const from = act === 'roll-back' && text ? new Date(`${text}T00:00`).toISOString() : undefined
    onAct(
      act === 'reject'
        ? { act, version, reason: text }
        : act === 'roll-back'
          ? { act, version, from }
          : { act, version },
    )
    onClose()
  }
  const field = { value: text, onChange: ({ target }: { target: HTMLInputElement }) => setText(target.value) }
  return (
    <Dialog title={title ?? ''} onClose={onClose}>
      <form className={stack} onSubmit={submit}>
        {act === 'reject' && (
          <TextField
            label={t('The reason, for whoever sent it')}
            required
            maxLength={PACKAGE_LIMITS.reasonLength}
            data-autofocus
            {...field}
          />
        )}
        {act === 'roll-back' && (
          <>
            <p>{t('New games will get this version. Games that have begun keep theirs.')}</p>
            <TextField
              label={t('From this day, or at once if it is empty')}
              type="date"
              max="2999-12-31"
              {...field}
            />
          </>
        )}
        {act === 'deprecate' && (
          <p>
            {t(
              'Players are warned for {count} days, and then it starts no more games. Its replays still work.',
              { count: PACKAGE_LIMITS.deprecatedDays },
            )}
          </p>
        )}
        <Button type="submit" look="solid">
          {action}
        </Button>
      </form>
    </Dialog>
  )
}

interface VersionProps {
  of: VersionView
  serves: string | null
  isOwner: boolean
  isChecking: boolean
  onAct(act: PackageAct): void
  onAsk(asking: Asking): void
}

function Version({ of, serves, isOwner, isChecking, onAct, onAsk }: VersionProps): ReactNode {
  const { version, contentHash, reason, report, endsAt } = of
  const status = isChecking ? 'testing' : of.status
  const [tint, standing] = {
    draft: ['blue', t('Draft')],
    testing: ['gold', t('Being checked…')],
    review: ['gold', t('Waiting for review')],
    listed: version === serves ? ['green', t('In use')] : ['teal', t('Not in use')],
    rejected: ['red', t('Rejected')],
  }[status]
  return (
    <li className={row}>
      <div className={css({ display: 'grid', gap: '1', flex: '1 1 18rem' })}>
        <p className={cluster}>
          <span className={strong}>{t('Version {version}', { version })}</span>
          <span role="status" data-tint={tint} className={chip()}>
            {standing}
          </span>
        </p>
        {reason && <p>{reason}</p>}
        {endsAt && <p>{t('Retired from {date}.', { date: dayOf(endsAt) })}</p>}
        {status === 'listed' ? (
          <div className={note}>
            <p>{playsText(of)}</p>
            <p>{starsText(of)}</p>
          </div>
        ) : (
          report && <Report report={report} />
        )}
      </div>
      <div className={cluster}>
        {status !== 'rejected' && (
          <LinkButton href={`/packages/${contentHash}`} prefetch={false} icon="play">
            {t('Try it')}
          </LinkButton>
        )}
        {status === 'draft' && (
          <Button look="solid" onClick={() => onAct({ act: 'check', version })}>
            {t('Run the checks')}
          </Button>
        )}
        {isOwner && status === 'review' && (
          <>
            <Button look="solid" onClick={() => onAct({ act: 'list', version })}>
              {t('List it for everybody')}
            </Button>
            <Button onClick={() => onAsk({ act: 'reject', version })}>{t('Reject')}</Button>
          </>
        )}
        {isOwner && status === 'listed' && version !== serves && (
          <Button onClick={() => onAsk({ act: 'roll-back', version })}>{t('Roll back')}</Button>
        )}
        {isOwner && status === 'listed' && (
          <Button
            onClick={() => (endsAt ? onAct({ act: 'keep', version }) : onAsk({ act: 'deprecate', version }))}
          >
            {endsAt ? t('Keep it after all') : t('Retire')}
          </Button>
        )}
        {(status === 'draft' || status === 'rejected') && (
          <Button onClick={() => onAct({ act: 'delete', version })}>{t('Delete')}</Button>
        )}
      </div>
    </li>
  )
}

export function PackageCard({ view, isOwner }: { view: PackageView; isOwner: boolean }): ReactNode {
  const { name, manifest, serves, offReason, rollback, versions } = view
  const client = useQueryClient()
  const [asking, ask] = useState<Asking | null>(null)
  const acting = useMutation({
    mutationFn: (body: PackageAct) => api.call<Desk>(`/api/packages/${name}`, { body }),
    onSettled: () =>
      Promise.all(['packages', 'games', 'owner'].map((key) => client.invalidateQueries({ queryKey: [key] }))),
  })
  const checking = acting.isPending && acting.variables.act === 'check' ? acting.variables.version : null
  const isOff = offReason !== null
  return (
    <section aria-label={manifest.displayName} className={cx(panel(), stack)}>
      <div className={masthead}>
        <GameCover manifest={manifest} />
        <div>
          <h2 className={heading}>{manifest.displayName}</h2>
          <p>{manifest.description}</p>
          {manifest.installed?.author && (
            <p className={note}>{t('Made by {name}.', { name: manifest.installed.author })}</p>
          )}
        </div>
      </div>
      {isOff && (
        <div data-tint="red" className={callout()}>
          <p className={strong}>{t('It is switched off.')}</p>
          <p>{worded(offReason)}</p>
        </div>
      )}
      {rollback && rollback.version !== serves && (
        <p>
          {t('It goes back to version {version} on {date}.', {
            version: rollback.version,
            date: dayOf(rollback.from),
          })}
        </p>
      )}
      <ErrorText error={acting.error} />
      <ul aria-label={t('Versions')}>
        {versions.map((of) => (
          <Version
            key={of.contentHash}
            {...{ of, serves, isOwner }}
            isChecking={checking === of.version}
            onAct={acting.mutate}
            onAsk={ask}
          />
        ))}
      </ul>
      {isOwner && versions.some(({ status }) => status === 'listed') && (
        <div className={cluster}>
          <Button onClick={() => acting.mutate(isOff ? { act: 'switch-on' } : { act: 'switch-off' })}>
            {isOff ? t('Switch it on') : t('Switch it off')}
          </Button>
          {rollback && (
            <Button onClick={() => acting.mutate({ act: 'roll-forward' })}>
              {t('Call off the rollback')}
            </Button>
          )}
        </div>
      )}
      {asking && <Question asking={asking} onAct={acting.mutate} onClose={() => ask(null)} />}
    </section>
  )
}
