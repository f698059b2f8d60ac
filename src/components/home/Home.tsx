import type { ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { NewRoomButton } from '@/components/room/NewRoomButton'
import { Page } from '@/components/site/Page'
import { note, stack } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import { rich } from '@/components/ui/rich'
import type { GameManifest } from '@/lib/arcade/game/manifest'
import { phrase } from '@/lib/language/phrase'
import { t, worded } from '@/lib/language/words'
import type { TopicSummary } from '@/lib/questions/topics/summary'
import { Games } from './Games'
import { JoinBox } from './JoinBox'
import { MyRooms } from './MyRooms'
import { OwnPart, type Visitor } from './OwnPart'
import { TopicShelf } from './TopicShelf'
import { ToyAbacus } from './ToyAbacus'

const PROMISES: { picture: PictureName; title: string; text: string }[] = [
  {
    picture: 'admission-tickets',
    title: phrase('No accounts needed'),
    text: phrase('A code, a first name and an avatar are enough to join.'),
  },
  {
    picture: 'laptop',
    title: phrase('It stays with you'),
    text: phrase('All is kept on the computer that runs the arcade. No internet is used.'),
  },
  {
    picture: 'shield',
    title: phrase('Safe for children'),
    text: phrase('No adverts, no tracking and no chat. The host decides who comes in.'),
  },
]

const hero = css({
  // In one column the toy goes to the foot of the page, so that games are on the first screen.
  display: { base: 'contents', md: 'grid' },
  gridTemplateColumns: 'minmax(0, 6fr) minmax(0, 4fr)',
  alignItems: 'center',
  gap: { base: '6', lg: '12' },
  mdDown: { '& > figure': { order: 1 } },
})
const slogan = css({
  fontSize: { base: 'xl', sm: '3xl', md: '4xl', lg: '6xl' },
  fontWeight: 'black',
  lineHeight: '1.05',
  letterSpacing: 'tight',
})
const starters = css({
  display: 'grid',
  gridTemplateColumns: { base: '1fr 1fr', sm: 'repeat(auto-fit, minmax(190px, 1fr))' },
  smDown: { '& > button': { px: '2', py: '1', fontSize: 'sm', textAlign: 'start' } },
  gap: '2',
  pt: '3',
  borderTop: '2px dashed {colors.line}',
})
const shelfTitle = css({ textStyle: 'title', smDown: { fontSize: 'xl' } })
const promises = css({
  display: 'grid',
  gridTemplateColumns: { md: 'repeat(3, 1fr)' },
  gap: '5',
  p: '5',
  bg: 'sunken',
  borderRadius: 'panel',
})

function WaysIn(): ReactNode {
  return (
    <div className={cx(panel(), stack)}>
      <JoinBox />
      <div className={starters}>
        <NewRoomButton kind="family" picture="house-with-garden">
          {t('Make a family room')}
        </NewRoomButton>
        <NewRoomButton kind="class" picture="school">
          {t('Make a class room')}
        </NewRoomButton>
      </div>
    </div>
  )
}

function Pitch(): ReactNode {
  return (
    <section className={hero}>
      <div
        className={css({
          display: 'grid',
          gridTemplateColumns: 'minmax(0, 1fr)',
          gap: { base: '3', md: '5' },
        })}
      >
        <h1 className={slogan}>
          {rich('Learning games to play <em>together</em>', {
            em: <span className={css({ color: 'pink.ink' })} />,
          })}
        </h1>
        <p
          className={css({
            color: 'muted',
            fontSize: { base: 'md', md: 'xl' },
            lineHeight: 'snug',
            hideBelow: 'sm',
          })}
        >
          {t('For a family round one tablet, or a whole class on devices of their own.')}
        </p>
        <WaysIn />
      </div>
      <ToyAbacus />
    </section>
  )
}

function Promises(): ReactNode {
  return (
    <ul aria-label={t('For parents and teachers')} className={promises}>
      {PROMISES.map(({ picture, title, text }) => (
        <li key={title} className={css({ display: 'flex', gap: '3' })}>
          <Picture name={picture} size={44} />
          <p>
            <b className={css({ display: 'block', fontWeight: 'black' })}>{worded(title)}</b>
            <span className={note}>{worded(text)}</span>
          </p>
        </li>
      ))}
    </ul>
  )
}

interface HomeProps {
  games: GameManifest[]
  topics: TopicSummary[]
  visitor: Visitor
}

export function Home({ games, topics, visitor }: HomeProps): ReactNode {
  if (visitor === 'pupil')
    return (
      <Page>
        <OwnPart visitor={visitor} />
        <MyRooms games={games} />
      </Page>
    )
  const isTeacher = visitor === 'teacher'
  const shelves = [
    <Games key="games" games={games}>
      <h2 className={shelfTitle}>{t('Play on this screen')}</h2>
    </Games>,
    <section key="topics" className={stack}>
      <h2 className={shelfTitle}>{t('Pick a topic')}</h2>
      <TopicShelf topics={topics} />
    </section>,
  ]
  return (
    <Page>
      {visitor !== 'anybody' && <OwnPart visitor={visitor} />}
      {!isTeacher && <Pitch />}
      <MyRooms games={games} />
      {isTeacher ? shelves.reverse() : shelves}
      {isTeacher ? <WaysIn /> : <Promises />}
    </Page>
  )
}
