'use client'
import { useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { api } from '@/components/data/api'
import { useGames } from '@/components/data/queries'
import { looksOfGame } from '@/components/records/game-looks'
import { sayDay } from '@/components/records/wording'
import { LinkButton } from '@/components/ui/Button'
import { heading, note, stack } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import { ReplayApi } from '@/lib/arcade/client/replay-api'
import { t, worded } from '@/lib/language/words'

/** The reports of the class games that this user hosted, and the way to a saved game. */
export function HostedGames(): ReactNode {
  const manifests = useGames().data ?? []
  const { data = [] } = useQuery({
    queryKey: ['hosted-games'],
    queryFn: () => new ReplayApi(api).hosted(),
    gcTime: 0,
  })
  const reports = data.filter(({ playerCount }) => playerCount > 1)
  return (
    <>
      {reports.length > 0 && (
        <section className={cx(panel(), stack)}>
          <h2 className={heading}>{t('Games that you hosted')}</h2>
          <ul className={stack}>
            {reports.map(({ id, game, title, finishedAt, playerCount }) => {
              const { displayName, icon } = looksOfGame(manifests, game)
              return (
                <li key={id} className={css({ display: 'flex', alignItems: 'center', gap: '3' })}>
                  <Picture name={icon} size={32} />
                  <p className={css({ flex: '1' })}>
                    <bdi className={css({ fontWeight: 'black' })}>
                      {title ? `${worded(displayName)}: ${worded(title)}` : worded(displayName)}
                    </bdi>{' '}
                    <span className={note}>
                      {t('{sayDay}, {playerCount} players', { sayDay: sayDay(finishedAt), playerCount })}
                    </span>
                  </p>
                  <LinkButton href={`/replay/${id}#end`} prefetch={false} size="small" picture="bar-chart">
                    {t('Report')}
                  </LinkButton>
                </li>
              )
            })}
          </ul>
        </section>
      )}
      <LinkButton href="/replay" prefetch={false} look="ghost" picture="open-file-folder">
        {t('Open a saved game')}
      </LinkButton>
    </>
  )
}
