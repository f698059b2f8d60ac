'use client'
import Link from 'next/link'
import { useRouter } from 'next/navigation'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { chip } from '@styled/recipes'
import { Picture } from '@/components/ui/Picture'
import { Select } from '@/components/ui/Select'
import { TextField } from '@/components/ui/TextField'
import { isTurnBased } from '@/lib/arcade/game/turn-settings'
import { CLUB_LIMITS } from '@/lib/clubs/limits'
import type { ClubView } from '@/lib/clubs/views'
import { t } from '@/lib/language/words'
import { useActing } from '../acting'
import { DialogButton } from '../DialogButton'
import { Form } from '../Form'
import { Empty, grow, Loaded, row, rows, Section } from '../pieces'
import { useClub, useSend } from '../queries'
import { GameChoice, useClubGames } from '../TermsFields'

interface NewChapterProps {
  club: ClubView
  /** Without one, it is a new study's first. */
  studyId?: string
  /** Without one, it starts from a new game. */
  from?: { replayId: string; entries: number }
  onMade?(): void
}

export function NewChapter({ club, studyId, from, onMade }: NewChapterProps): ReactNode {
  const router = useRouter()
  const games = useClubGames().filter(({ config }) => isTurnBased(config))
  const [picked, setPicked] = useState<string>()
  const [typed, setTyped] = useState('')
  const acting = useActing(club.mine)
  const send = useSend(studyId ? `studies/${studyId}` : `clubs/${club.id}/studies`)
  const game = picked ?? games[0]?.name ?? ''
  const name = typed.trim() || undefined
  const start = from ?? { game }
  const submit = (): void =>
    send.mutate(
      studyId
        ? { type: 'ADD_CHAPTER', chapter: { ...start, name } }
        : { name, chapter: start, playerId: club.isLeader ? undefined : acting },
      {
        onSuccess({ id }) {
          router.push(studyId ? `/studies/${studyId}?chapter=${id}` : `/studies/${id}`)
          onMade?.()
        },
      },
    )
  return (
    <Form action={studyId ? t('Add the chapter') : t('Start the study')} sending={send} onSubmit={submit}>
      {!from && <GameChoice games={games} value={game} onChange={setPicked} />}
      {(club.isLeader || club.typedIn.includes('study')) && (
        <TextField
          label={t('Name // of a club, a study or a tournament')}
          maxLength={CLUB_LIMITS.clubNameLength}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
      )}
    </Form>
  )
}

/** Puts a point of a replay into a new study, or into one that the user works on. */
export function StudyThis({
  clubId,
  chapter,
}: {
  clubId: string
  chapter: NewChapterProps['from']
}): ReactNode {
  const [studyId, setStudyId] = useState<string>()
  return (
    <Loaded query={useClub(clubId)}>
      {(club) => (
        <>
          <Select
            label={t('Put it in')}
            choices={[
              { value: undefined, label: t('A new study') },
              ...club.studies
                .filter(({ mayEdit }) => mayEdit)
                .map(({ id, name }, at) => ({ value: id, label: `${at + 1}. ${name}` })),
            ]}
            value={studyId}
            onChange={setStudyId}
          />
          <NewChapter club={club} studyId={studyId} from={chapter} />
        </>
      )}
    </Loaded>
  )
}

export function Studies({ club }: { club: ClubView }): ReactNode {
  return (
    <Section
      picture="books"
      title={t('Studies')}
      tools={
        <DialogButton look="solid" icon="plus" label={t('New study')}>
          {() => <NewChapter club={club} />}
        </DialogButton>
      }
    >
      <Empty>
        {t(
          'A study is a board for trying moves out and keeping notes. Start one here, or from any point of a finished game.',
        )}
      </Empty>
      <ul className={rows}>
        {club.studies.map(({ id, name, isOpen, isPresented }) => (
          <li key={id}>
            <Link href={`/studies/${id}`} prefetch={false} className={row}>
              <Picture name={isOpen ? 'open-book' : 'locked'} label={isOpen ? '' : t('Private')} size={32} />
              <bdi className={`${grow} ${css({ fontWeight: 'black' })}`}>{name}</bdi>
              {isPresented && (
                <span data-tint="orange" className={chip()}>
                  {t('Live now')}
                </span>
              )}
            </Link>
          </li>
        ))}
      </ul>
    </Section>
  )
}
