'use client'
import { useState, type ComponentProps, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { Button } from '@/components/ui/Button'
import { cluster, heading, stack } from '@/components/ui/layout'
import { Loading, Notice } from '@/components/ui/Notice'
import { Trouble } from '@/components/ui/Trouble'
import { t } from '@/lib/language/words'
import { useWorkList } from './queries'
import { SetWorkDialog, type Setting } from './SetWorkDialog'
import { WorkCard } from './WorkCard'

const cards = css({
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fill, minmax(min(100%, 24rem), 1fr))',
  gap: '2',
})

export function SetWorkButton({
  group,
  ...button
}: { group: Setting } & ComponentProps<typeof Button>): ReactNode {
  const list = useWorkList(group.id).data
  const [isOpen, setOpen] = useState(false)
  return (
    <>
      <Button look="solid" picture="pencil" {...button} onClick={() => setOpen(true)}>
        {t('Set work')}
      </Button>
      {isOpen && list && <SetWorkDialog group={group} list={list} onClose={() => setOpen(false)} />}
    </>
  )
}

export function WorkTab({ group }: { group: Setting }): ReactNode {
  const { data: list, error, dataUpdatedAt: now } = useWorkList(group.id)
  if (!list) return error ? <Trouble error={error} /> : <Loading />
  const { assignments } = list
  const parts = {
    [t('Open now')]: assignments.filter(({ opensAt, dueAt }) => opensAt <= now && now < dueAt),
    [t('Opens later')]: assignments.filter(({ opensAt }) => opensAt > now),
    [t('Was due lately')]: assignments.filter(({ dueAt }) => dueAt <= now).reverse(),
  }
  return (
    <>
      <div className={cx(cluster, css({ justifyContent: 'end' }))}>
        <SetWorkButton group={group} size="large" />
      </div>
      {assignments.length === 0 && (
        <Notice
          picture="pencil"
          title={t('Nothing is set')}
          text={t(
            'Set a topic, a deck or a game. Each child finds it on their own page, and goes at their own pace.',
          )}
        />
      )}
      {Object.entries(parts).map(
        ([title, some]) =>
          some.length > 0 && (
            <section key={title} className={stack}>
              <h2 className={heading}>{title}</h2>
              <ul className={cards}>
                {some.map((work) => (
                  <WorkCard key={work.id} {...{ group, list, work, now }} />
                ))}
              </ul>
            </section>
          ),
      )}
    </>
  )
}
