'use client'
import { useSearchParams } from 'next/navigation'
import type { ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { Button, LinkButton } from '@/components/ui/Button'
import { cluster, note, stack } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { Trouble } from '@/components/ui/Trouble'
import { rich } from '@/components/ui/rich'
import { t } from '@/lib/language/words'
import { PupilCard } from './PupilCard'
import { useClass } from './queries'

const sheet = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fill, minmax(min(100%, 85mm), 1fr))',
  gap: '2',
  _print: { gridTemplateColumns: 'repeat(2, minmax(0, 1fr))', gap: '1' },
})

export function CardSheet({ id }: { id: string }): ReactNode {
  const { data: taught, error } = useClass(id)
  const only = useSearchParams().get('pupil')
  if (!taught) return error ? <Trouble error={error} /> : <Loading />
  return (
    <>
      <div className={cx(stack, css({ _print: { display: 'none' } }))}>
        <div className={cluster}>
          <h1 className={css({ me: 'auto', textStyle: 'title', overflowWrap: 'anywhere' })}>
            {rich('Cards for {name}', { name: <bdi>{taught.name}</bdi> })}
          </h1>
          <LinkButton href={`/classes/${id}?show=pupils`} icon="back">
            {t('Back to the class')}
          </LinkButton>
          <Button look="solid" picture="printer" onClick={() => print()}>
            {t('Print')}
          </Button>
        </div>
        <p className={note}>
          {t(
            'A card is a key: give each only to its pupil. The QR codes lead to {origin}, so print them again if that address changes.',
            { origin: taught.origin },
          )}
        </p>
      </div>
      <div className={sheet}>
        {taught.pupils
          .filter((pupil) => !only || pupil.id === only)
          .map((pupil) => (
            <PupilCard key={pupil.id} taught={taught} pupil={pupil} />
          ))}
      </div>
    </>
  )
}
