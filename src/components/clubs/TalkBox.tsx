'use client'
import type { UseQueryResult } from '@tanstack/react-query'
import { useEffect, useRef, useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { callout } from '@styled/recipes'
import { Avatar } from '@/components/ui/Avatar'
import { Button } from '@/components/ui/Button'
import { note, stack } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { rich } from '@/components/ui/rich'
import { CLUB_LIMITS } from '@/lib/clubs/limits'
import { PHRASE_NAMES, PHRASES, type Phrase } from '@/lib/clubs/phrases'
import type { Message, TalkView } from '@/lib/clubs/views'
import { t, worded } from '@/lib/language/words'
import { grow, row, rows } from './pieces'
import { useClubData, useSend } from './queries'
import { ReportButton } from './ReportButton'

export interface Talking {
  clubId: string
  place: string
  /** Without one, a leader is speaking. */
  playerId: string | undefined
}

export function useTalk({ clubId, place, playerId }: Talking): UseQueryResult<TalkView> {
  return useClubData(`clubs/${clubId}/talk?place=${place}${playerId ? `&playerId=${playerId}` : ''}`)
}

function PhraseWords({ phrase }: { phrase: Phrase }): ReactNode {
  const { picture, words } = PHRASES[phrase]
  return (
    <span className={css({ display: 'inline-flex', alignItems: 'center', gap: '1.5' })}>
      <Picture name={picture} /> {worded(words)}
    </span>
  )
}

export function Said({ message: { from, phrase, text, isSpectator } }: { message: Message }): ReactNode {
  return (
    <>
      {from ? <Avatar looks={from} size={34} /> : <Picture name="shield" size={34} />}
      <span className={grow}>
        <span className={cx(note, css({ display: 'block', fontSize: 'xs' }))}>
          {isSpectator && from ? (
            rich('{name}, watching', { name: <bdi>{from.name}</bdi> })
          ) : (
            <bdi>{from?.name ?? t('Leader')}</bdi>
          )}
        </span>
        {phrase ? <PhraseWords phrase={phrase} /> : <bdi>{text}</bdi>}
      </span>
    </>
  )
}

function Speak({ clubId, place, playerId, isTyped }: Talking & { isTyped: boolean }): ReactNode {
  const send = useSend(`clubs/${clubId}/talk`)
  const [text, setText] = useState('')
  return (
    <>
      <div className={css({ display: 'flex', flexWrap: 'wrap', gap: '1.5' })}>
        {PHRASE_NAMES.map((phrase) => (
          <Button
            key={phrase}
            size="small"
            className={css({ flex: '1 1 auto', px: '2' })}
            onClick={() => send.mutate({ place, playerId, phrase })}
          >
            <PhraseWords phrase={phrase} />
          </Button>
        ))}
      </div>
      {(isTyped || !playerId) && (
        <form
          className={css({ display: 'flex', alignItems: 'end', gap: '2' })}
          onSubmit={(event) => {
            event.preventDefault()
            send.mutate({ place, playerId, text }, { onSuccess: () => setText('') })
          }}
        >
          <TextField
            label={playerId ? t('Type (leaders can read it)') : t('Type')}
            maxLength={CLUB_LIMITS.talkLength}
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
          <Button type="submit" look="solid" disabled={send.isPending}>
            {t('Send')}
          </Button>
        </form>
      )}
      <ErrorText error={send.error} />
    </>
  )
}

export function TalkBox({ isReadOnly, ...talking }: Talking & { isReadOnly?: boolean }): ReactNode {
  const { clubId, playerId } = talking
  const { messages = [], isTyped = false, muted } = useTalk(talking).data ?? {}
  const list = useRef<HTMLDivElement>(null)
  const lastId = messages.at(-1)?.id
  useEffect(() => void list.current?.scrollTo(0, list.current.scrollHeight), [lastId])
  return (
    <div className={stack}>
      <div
        ref={list}
        role="log"
        aria-label={t('Messages')}
        tabIndex={lastId ? 0 : undefined}
        className={cx(rows, css({ maxH: '15rem', overflowY: 'auto', _empty: { srOnly: true } }))}
      >
        {messages.map((message) => (
          <div key={message.id} className={row}>
            <Said message={message} />
            {playerId && message.from && message.from.id !== playerId && (
              <ReportButton {...{ clubId, playerId }} about={message.from} messageId={message.id} />
            )}
          </div>
        ))}
      </div>
      {muted ? (
        <p data-tint="gold" className={callout()}>
          {rich('A leader has muted you for now. The reason is: {reason}', {
            reason: <bdi>{muted.reason}</bdi>,
          })}
        </p>
      ) : (
        !isReadOnly && <Speak {...talking} isTyped={isTyped} />
      )}
    </div>
  )
}
