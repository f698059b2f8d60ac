'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Button, LinkButton } from '@/components/ui/Button'
import { cluster, note, stack } from '@/components/ui/layout'
import { rich } from '@/components/ui/rich'
import { PHRASES } from '@/lib/clubs/phrases'
import type { ClubView, DeskView, Message } from '@/lib/clubs/views'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { ActButton, Sanctions } from './ActButton'
import { ClubSettings } from './ClubSettings'
import { columns, Empty, grow, Loaded, Named, row, rows, Section } from './pieces'
import { useClubData } from './queries'
import { REPORT_WORDS, sayTime } from './wording'

const PAGE = 100
const WHERE: Record<string, string> = {
  match: phrase('in a game'),
  tournament: phrase('in a tournament'),
  study: phrase('in a study'),
}

const scrolling = css({ maxH: '26rem', overflowY: 'auto' })
const below = css({ display: 'block', textStyle: 'note' })

const wordsOf = ({ text, phrase }: Message): string => text ?? (phrase ? worded(PHRASES[phrase].words) : '')

function Outsiders({
  clubId,
  title,
  people,
}: {
  clubId: string
  title: string
  people: DeskView['outsiders']
}): ReactNode {
  if (people.length === 0) return null
  return (
    <Section picture="door" title={title}>
      <ul className={rows}>
        {people.map((person) => (
          <li key={person.id} data-wraps className={row}>
            <span className={grow}>
              <Named face={person} />
              {person.status !== 'waiting' && (
                <bdi className={note}>
                  {[person.status === 'banned' ? t('Banned') : t('Removed'), person.reason]
                    .filter(Boolean)
                    .join(': ')}
                </bdi>
              )}
            </span>
            <ActButton
              clubId={clubId}
              isMain={person.status === 'waiting'}
              act={{ type: 'ADMIT', playerId: person.id }}
            >
              {person.status === 'waiting' ? t('Let in') : t('Allow back')}
            </ActButton>
            {person.status === 'waiting' && (
              <ActButton clubId={clubId} act={{ type: 'REMOVE', playerId: person.id, reason: '' }}>
                {t('No')}
              </ActButton>
            )}
          </li>
        ))}
      </ul>
    </Section>
  )
}

function Reports({ clubId, reports }: { clubId: string; reports: DeskView['reports'] }): ReactNode {
  return (
    <Section picture="triangular-flag" title={t('Reports')}>
      {reports.length === 0 && <Empty>{t('Nobody has reported anything.')}</Empty>}
      {reports.map(({ id, by, about, reason, matchId, message, at }) => (
        <div key={id} data-wraps className={row}>
          <p className={css({ w: 'full', py: '1', overflowWrap: 'anywhere' })}>
            <b>
              {rich('{name} reports {name2}', { name: <bdi>{by.name}</bdi>, name2: <bdi>{about.name}</bdi> })}
            </b>
            : {worded(REPORT_WORDS[reason])}.
            {message && (
              <q className={css({ display: 'block', my: '1' })} dir="auto">
                {wordsOf(message)}
              </q>
            )}
            <span className={below}>{sayTime(at)}</span>
          </p>
          {matchId && (
            <LinkButton size="small" href={`/matches/${matchId}`} prefetch={false}>
              {t('See the game')}
            </LinkButton>
          )}
          <Sanctions clubId={clubId} playerId={about.id} name={about.name} />
          <ActButton clubId={clubId} isMain act={{ type: 'CLOSE_REPORT', reportId: id }}>
            {t('Done')}
          </ActButton>
        </div>
      ))}
    </Section>
  )
}

/** The talk or the log, which go back a page at a time. */
function Paged<Item extends { at: number }>({
  clubId,
  pick,
  empty,
  children,
}: {
  clubId: string
  pick(desk: DeskView): Item[]
  empty: string
  children(item: Item): ReactNode
}): ReactNode {
  const [before, setBefore] = useState<number | null>(null)
  const { data } = useClubData<DeskView>(`clubs/${clubId}/desk${before ? `?before=${before}` : ''}`, false)
  const items = data ? pick(data) : []
  return (
    <>
      {items.length === 0 ? (
        <Empty>{empty}</Empty>
      ) : (
        <ul tabIndex={0} className={`${rows} ${scrolling}`}>
          {items.map(children)}
        </ul>
      )}
      {(before || items.length === PAGE) && (
        <div className={cluster}>
          <Button size="small" disabled={!before} onClick={() => setBefore(null)}>
            {t('Latest')}
          </Button>
          <Button
            size="small"
            disabled={items.length < PAGE}
            onClick={() => setBefore(items.at(-1)?.at ?? null)}
          >
            {t('Older')}
          </Button>
        </div>
      )}
    </>
  )
}

export function Desk({ club }: { club: ClubView }): ReactNode {
  const clubId = club.id
  return (
    <Loaded query={useClubData<DeskView>(`clubs/${clubId}/desk`)}>
      {({ outsiders, reports }) => (
        <div className={columns}>
          <div className={stack}>
            <Outsiders
              clubId={clubId}
              title={t('At the door')}
              people={outsiders.filter(({ status }) => status === 'waiting')}
            />
            <Reports clubId={clubId} reports={reports} />
            <Section picture="speech-balloon" title={t('What has been typed')}>
              <Paged clubId={clubId} pick={({ talk }) => talk} empty={t('Nothing has been typed.')}>
                {({ id, from, to, place, text, isHidden, at }) => (
                  <li key={id} className={row}>
                    <span className={grow}>
                      <bdi>{text}</bdi>
                      <span className={below}>
                        <bdi>{from?.name ?? t('A leader')}</bdi>{' '}
                        {to ? (
                          <>{rich('to {name}', { name: <bdi>{to.name}</bdi> })}</>
                        ) : (
                          worded(WHERE[place.split(':')[0] ?? ''])
                        )}{' '}
                        · {sayTime(at)}
                      </span>
                    </span>
                    {isHidden ? (
                      <span className={note}>{t('Hidden')}</span>
                    ) : (
                      <ActButton clubId={clubId} act={{ type: 'HIDE_MESSAGE', messageId: id }}>
                        {t('Hide')}
                      </ActButton>
                    )}
                  </li>
                )}
              </Paged>
            </Section>
            <Outsiders
              clubId={clubId}
              title={t('Turned out')}
              people={outsiders.filter(({ status }) => status !== 'waiting')}
            />
          </div>
          <div className={stack}>
            <ClubSettings club={club} />
            <Section picture="scroll" title={t('What leaders have done')}>
              <Paged clubId={clubId} pick={({ log }) => log} empty={t('Nothing yet.')}>
                {({ id, by, act, about, detail, at }) => (
                  <li key={id} className={row}>
                    <span className={grow}>
                      {worded(act)} <bdi>{about?.name}</bdi>
                      {detail && (
                        <bdi> ({act === phrase('Changed the settings') ? worded(detail) : detail})</bdi>
                      )}
                      <span className={below}>
                        <bdi>{by}</bdi> · {sayTime(at)}
                      </span>
                    </span>
                  </li>
                )}
              </Paged>
            </Section>
          </div>
        </div>
      )}
    </Loaded>
  )
}
