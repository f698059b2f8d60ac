'use client'
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { chip, panel } from '@styled/recipes'
import { api } from '@/components/data/api'
import { NewRoomButton } from '@/components/room/NewRoomButton'
import { GameCover } from '@/components/session/GameCover'
import { Button, LinkButton } from '@/components/ui/Button'
import { cluster, heading, note, stack } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import { ErrorText } from '@/components/ui/TextField'
import type { GameManifest } from '@/lib/arcade/game/manifest'
import { t, worded } from '@/lib/language/words'
import type { About } from '@/lib/packages/desk'
import { Origin } from './Origin'
import { useReadme } from './queries'
import { SafeText } from './SafeText'
import { categoryNames, playsText, starsText } from './wording'

const columns = css({
  display: 'grid',
  gridTemplateColumns: { base: 'minmax(0, 1fr)', md: 'minmax(0, 2fr) minmax(0, 3fr)' },
  alignItems: 'start',
  gap: '4',
})
const unlit = css({ filter: 'grayscale(1)', opacity: 0.35 })

function Stars({ name }: { name: string }): ReactNode {
  const [client, queryKey, address] = [useQueryClient(), ['catalogue', name], `/api/catalogue/${name}`]
  const { data: about, error } = useQuery({ queryKey, queryFn: () => api.call<About>(address) })
  const rate = useMutation({
    mutationFn: (stars: number) => api.call<About>(address, { method: 'PUT', body: { stars } }),
    onSuccess: (rated) => client.setQueryData(queryKey, rated),
  })
  return (
    <section className={cx(panel(), stack)}>
      <h2 className={heading}>{t('Do you like it?')}</h2>
      <ErrorText error={error ?? rate.error} />
      {about?.mayRate ? (
        <div role="group" aria-label={t('Your stars')} className={css({ display: 'flex' })}>
          {[1, 2, 3, 4, 5].map((count) => (
            <Button
              key={count}
              look="ghost"
              size="icon"
              aria-pressed={about.myStars === count}
              onClick={() => rate.mutate(count)}
            >
              <Picture
                name="star"
                size={36}
                label={t('{count, plural, one {# star} other {# stars}}', { count })}
                className={count > (about.myStars ?? 0) ? unlit : undefined}
              />
            </Button>
          ))}
        </div>
      ) : (
        about && <p>{t('Finish a game first, and then you can give it stars.')}</p>
      )}
      {about && (
        <div role="status" className={note}>
          <p>{starsText(about)}</p>
          <p>{playsText(about)}</p>
          <p>{t('Popularity: {popularity} out of 100.', { popularity: about.popularity })}</p>
        </div>
      )}
    </section>
  )
}

export function AboutGame({ manifest }: { manifest: GameManifest }): ReactNode {
  const { name, color, category = 'other', chips, longDescription, available, installed } = manifest
  const readme = useReadme(manifest)
  return (
    <div data-tint={color} className={columns}>
      <div className={stack}>
        <GameCover manifest={manifest} />
        {available && (
          <>
            <LinkButton href={`/arcade/${name}`} prefetch={false} look="solid" size="large" icon="play">
              {t('Play')}
            </LinkButton>
            <NewRoomButton kind="family" game={name} look="ghost" picture="mobile-phone">
              {t('Play on several devices instead')}
            </NewRoomButton>
          </>
        )}
        <Stars name={name} />
      </div>
      <section className={cx(panel(), stack)}>
        <p className={css({ fontSize: 'lg', overflowWrap: 'anywhere' })}>{worded(longDescription)}</p>
        <p className={cluster}>
          {[...new Set([categoryNames()[category], ...chips.map(worded)])].map((text) => (
            <span key={text} className={chip()}>
              {text}
            </span>
          ))}
        </p>
        <Origin manifest={manifest} />
        {installed && <p className={note}>{t('Licence: {name}', { name: installed.license })}</p>}
        {installed ? (
          <SafeText text={readme} />
        ) : (
          <details>
            <summary className={css({ py: '2.5', fontWeight: 'extrabold', cursor: 'pointer' })}>
              {t('The full rules, in English')}
            </summary>
            <SafeText text={readme} />
          </details>
        )}
      </section>
    </div>
  )
}
