'use client'
import { useSearchParams } from 'next/navigation'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { LinkButton } from '@/components/ui/Button'
import { Choices } from '@/components/ui/Choices'
import { CopyLink } from '@/components/ui/CopyLink'
import { onDemand } from '@/components/ui/on-demand'
import { Picture } from '@/components/ui/Picture'
import type { ClubView } from '@/lib/clubs/views'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import { WhoIsPlaying } from './acting'
import { DialogButton } from './DialogButton'
import { Invitation } from './Invitation'
import { Leaderboards } from './Leaderboards'
import { Lobby } from './Lobby'
import { Loaded, Masthead } from './pieces'
import { useClub } from './queries'
import { Studies } from './study/Studies'

const Desk = onDemand(async () => (await import('./Desk')).Desk)

const TABS = [
  { value: 'play', label: phrase('Play'), picture: 'game-die', Screen: Lobby },
  { value: 'boards', label: phrase('Boards'), picture: 'trophy', Screen: Leaderboards },
  { value: 'studies', label: phrase('Studies'), picture: 'books', Screen: Studies },
  { value: 'desk', label: phrase('Leader'), picture: 'shield', Screen: Desk },
] as const

/** The tab is in the address, so that a reload stays on it. */
function Club({ club }: { club: ClubView }): ReactNode {
  const { id, name, description, desk, mine } = club
  const [asked, setAsked] = useState(useSearchParams().get('show'))
  const tabs = TABS.filter(({ value }) => value !== 'desk' || desk)
  const { value: tab, Screen } = tabs.find(({ value }) => value === asked) ?? TABS[0]
  return (
    <div className={css({ display: 'flex', flexDirection: 'column', gap: '4', flex: '1' })}>
      <Masthead title={name} detail={description && <bdi>{description}</bdi>}>
        {desk && (
          <>
            <DialogButton picture="admission-tickets" label={t('Invite')}>
              {() => (
                <>
                  <Invitation desk={desk} />
                  <CopyLink url={desk.joinUrl} />
                </>
              )}
            </DialogButton>
            <LinkButton picture="television" href={`/clubs/${id}/tv`} target="_blank" prefetch={false}>
              {t('Club TV')}
            </LinkButton>
          </>
        )}
      </Masthead>
      <WhoIsPlaying mine={mine} />
      <Choices
        legend={<span className={css({ srOnly: true })}>{t('Show')}</span>}
        choices={tabs.map(({ value, label, picture }) => ({
          value,
          label: value === 'desk' && desk?.toDo ? `${worded(label)} (${desk.toDo})` : worded(label),
          emblem: (
            <Picture name={picture} className={desk ? css({ smDown: { display: 'none' } }) : undefined} />
          ),
        }))}
        value={tab}
        onChange={(next) => {
          setAsked(next)
          history.replaceState(null, '', `?show=${next}`)
        }}
      />
      <Screen club={club} />
    </div>
  )
}

export function ClubScreen({ id }: { id: string }): ReactNode {
  return <Loaded query={useClub(id)}>{(club) => <Club club={club} />}</Loaded>
}
