'use client'
import { useInfiniteQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Card } from '@/components/account/Card'
import { Button } from '@/components/ui/Button'
import { note } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { t, worded } from '@/lib/language/words'
import { row, strong, when } from './parts'
import { ownerApi } from './queries'

export function Acts(): ReactNode {
  const log = useInfiniteQuery({
    queryKey: ['owner', 'acts'],
    queryFn: ({ pageParam }) => ownerApi.acts(pageParam),
    initialPageParam: 0,
    getNextPageParam: ({ acts, hasMore }) => (hasMore ? acts.at(-1)?.at : null),
  })
  return (
    <Card picture="scroll" heading={t('What owners have done')}>
      <ol aria-label={t('Log')}>
        {log.data?.pages
          .flatMap(({ acts }) => acts)
          .map(({ id, at, by, what, about }) => (
            <li key={id} className={row}>
              <p className={strong}>
                {worded(what)}
                {about && (
                  <>
                    : <bdi>{about}</bdi>
                  </>
                )}
              </p>
              <p className={note}>
                <bdi>{by}</bdi>, {when(at)}
              </p>
            </li>
          ))}
      </ol>
      <ErrorText error={log.error} />
      {log.hasNextPage && <Button onClick={() => log.fetchNextPage()}>{t('Show earlier ones')}</Button>}
    </Card>
  )
}
