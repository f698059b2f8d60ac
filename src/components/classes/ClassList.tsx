'use client'
import Link from 'next/link'
import type { ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { css } from '@styled/css'
import { usePlayers } from '@/components/data/queries'
import { HandBack } from '@/components/pupil/HandBack'
import { LinkButton } from '@/components/ui/Button'
import { Icon } from '@/components/ui/Icon'
import { cluster, heading, note, stack } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { Picture } from '@/components/ui/Picture'
import { Trouble } from '@/components/ui/Trouble'
import { MY_CHILDREN } from '@/lib/classes/groups'
import { t } from '@/lib/language/words'
import { RecoveryNotice } from '@/components/account/RecoveryNotice'
import { useClasses } from './queries'

const shelf = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fill, minmax(min(100%, 20rem), 1fr))',
  gap: '3',
})
const tile = css({
  display: 'flex',
  alignItems: 'center',
  gap: '3',
  p: '4',
  bg: 'card',
  border: '2px solid {colors.line}',
  borderRadius: 'panel',
  boxShadow: 'resting',
  _hover: { borderColor: 'tint.solid' },
})

function GroupLink(props: { id: string; picture: PictureName; name: string; text: string }): ReactNode {
  return (
    <Link href={`/classes/${props.id}`} prefetch={false} className={tile}>
      <Picture name={props.picture} size={56} />
      <span className={css({ display: 'grid', flex: '1', minW: '0', overflowWrap: 'anywhere' })}>
        <bdi className={heading}>{props.name}</bdi>
        <span className={note}>{props.text}</span>
      </span>
      <Icon name="forward" />
    </Link>
  )
}

export function ClassList(): ReactNode {
  const { data: classes, error } = useClasses()
  const children = usePlayers().data ?? []
  if (!classes) return error ? <Trouble error={error} /> : <Loading />
  return (
    <>
      <h1 className={css({ textStyle: 'title' })}>{t('Classes')}</h1>
      <section className={stack}>
        <h2 className={heading}>{t('At school')}</h2>
        {classes.length === 0 && (
          <p>
            {t(
              'Paste your pupils’ names and print their cards. They need no account, and find their own progress on any device.',
            )}
          </p>
        )}
        <div className={`${shelf} ${css({ _empty: { display: 'none' } })}`}>
          {[...classes]
            .sort((a, b) => Number(a.isArchived) - Number(b.isArchived))
            .map(({ id, name, code, size, isArchived }) => (
              <GroupLink
                key={id}
                id={id}
                picture={isArchived ? 'package' : 'school'}
                name={name}
                text={`${t('{count, plural, one {# pupil} other {# pupils}}', { count: size })} · ${isArchived ? t('archived') : code}`}
              />
            ))}
        </div>
        <div className={cluster}>
          <LinkButton href="/classes/new" look="solid" size="large" icon="plus">
            {t('New class')}
          </LinkButton>
          <HandBack />
        </div>
        <RecoveryNotice />
      </section>
      <section className={stack}>
        <h2 className={heading}>{t('At home')}</h2>
        <div className={shelf}>
          <GroupLink
            id={MY_CHILDREN}
            picture="house-with-garden"
            name={t('My children')}
            text={
              children.map(({ name }) => name).join(', ') || t('Follow their practice and set their breaks')
            }
          />
        </div>
      </section>
    </>
  )
}
