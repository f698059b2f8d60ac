'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { TopicButtons } from '@/components/questions/TopicButtons'
import { useTopics } from '@/components/questions/use-topics'
import { Avatar } from '@/components/ui/Avatar'
import { Button, LinkButton } from '@/components/ui/Button'
import { heading, stack } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { Picture } from '@/components/ui/Picture'
import { Trouble } from '@/components/ui/Trouble'
import { t, worded } from '@/lib/language/words'
import type { Player } from '@/lib/players/looks'
import { exampleOf } from '@/lib/practice/plan'
import { skillById, type SkillId } from '@/lib/practice/skills'
import { abacusBeds, Garden, topicBeds } from './Garden'
import { StepsDialog } from './StepsDialog'
import { useSkillMap, type SendMove } from './use-practice'

const strip = css({
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: '3',
  '& > :is(button, a)': { smDown: { w: 'full' } },
})
const words = css({ flex: '1 1 160px', minW: '0', overflowWrap: 'anywhere' })

interface PracticeHomeProps {
  player: Player
  revision: number
  hasOthers: boolean
  send: SendMove
}

export function PracticeHome({ player, revision, hasOthers, send }: PracticeHomeProps): ReactNode {
  const { data: map, error } = useSkillMap(player.id, revision)
  const [opened, setOpened] = useState<{ skill: SkillId; terms: number[] } | null>(null)
  const open = (skill: SkillId): void => setOpened({ skill, terms: exampleOf(skill) })
  const topics = useTopics()
  const offer = map?.offer
  const planted = map && [
    ...topicBeds(map.topics, topics),
    ...(map.needsPlacement ? [] : abacusBeds(map.skills, open)),
  ]

  async function accept(skill: SkillId): Promise<void> {
    if (await send({ type: 'ACCEPT_SKILL', skill })) setOpened(null)
  }

  return (
    <>
      <section className={cx(panel(), strip)}>
        <Avatar looks={player} size={72} />
        <div className={words}>
          <h1 className={css({ textStyle: 'title' })}>{t('Hello, {name}!', { name: player.name })}</h1>
          <p className={css({ color: 'muted' })}>{t('Every answer helps your garden grow.')}</p>
        </div>
        <Button look="solid" size="large" icon="play" onClick={() => send({ type: 'PLACE' })}>
          {t('Start practice')}
        </Button>
        {map?.needsPlacement && !map.isSet && (
          <Button picture="abacus" onClick={() => send({ type: 'START' })}>
            {t('I am new to the abacus')}
          </Button>
        )}
        {map && map.dueCount > 0 && (
          <Button size="large" icon="again" onClick={() => send({ type: 'REVIEW' })}>
            {t('Try {dueCount} again', { dueCount: map.dueCount })}
          </Button>
        )}
        {hasOthers && (
          <LinkButton href="/practice" look="ghost" icon="people">
            {t('Change player')}
          </LinkButton>
        )}
      </section>
      {offer && (
        <section data-tint="green" className={cx(panel(), strip)}>
          <Picture name="wrapped-gift" size={56} className={css({ animation: 'bob 1.4s infinite' })} />
          <div className={words}>
            <h2 className={heading}>{t('You are ready for something new!')}</h2>
            <p>{worded(skillById(offer).name)}</p>
          </div>
          <Button look="solid" size="large" onClick={() => open(offer)}>
            {t('Show me')}
          </Button>
        </section>
      )}
      {!planted && (error ? <Trouble error={error} /> : <Loading />)}
      {planted && planted.length > 0 && <Garden planted={planted} />}
      {map && !map.isSet && (
        <section className={stack}>
          <h2 className={css({ textStyle: 'title' })}>{t('Or pick a topic')}</h2>
          <TopicButtons
            topics={topics.filter(({ topic }) => topic !== 'abacus')}
            onPick={({ topic }) => send({ type: 'PICK_TOPIC', topic })}
          />
        </section>
      )}
      {opened && (
        <StepsDialog
          title={worded(skillById(opened.skill).name)}
          text={worded(skillById(opened.skill).tip)}
          terms={opened.terms}
          onClose={() => setOpened(null)}
          {...(opened.skill === offer && { action: t('Plant it'), onDone: () => accept(opened.skill) })}
        />
      )}
    </>
  )
}
