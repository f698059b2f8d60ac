'use client'
import { useQuery, useQueryClient } from '@tanstack/react-query'
import { useSearchParams } from 'next/navigation'
import { useEffect, useMemo, useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { ConfirmButton } from '@/components/classes/ConfirmButton'
import { api } from '@/components/data/api'
import type { Game } from '@/components/session/define-game'
import { WithGame } from '@/components/session/WithGame'
import { Button, IconButton } from '@/components/ui/Button'
import { cluster, stack } from '@/components/ui/layout'
import { Select } from '@/components/ui/Select'
import { ErrorText } from '@/components/ui/TextField'
import { Toggle } from '@/components/ui/Toggle'
import { Trouble } from '@/components/ui/Trouble'
import type { Move } from '@/lib/arcade/engine/moves'
import { isRefusal, SERVER_ERROR } from '@/lib/arcade/protocol/refusal'
import type { Answer } from '@/lib/arcade/runner/runner'
import { replayingSaved } from '@/lib/arcade/saved-games/saved-game'
import { entriesTo, movesAfter } from '@/lib/clubs/chapter'
import type { StudyEdit } from '@/lib/clubs/requests'
import type { Chapter, ClubView, StudyView } from '@/lib/clubs/views'
import { t } from '@/lib/language/words'
import { atOnce } from '@/lib/slices'
import { useActing } from '../acting'
import { DialogButton } from '../DialogButton'
import { Loaded, Masthead, Section } from '../pieces'
import { bench, Position } from '../Position'
import { useClubData, useSend } from '../queries'
import { TalkBox } from '../TalkBox'
import { MoveTree } from './MoveTree'
import { Sharing } from './Sharing'
import { NewChapter } from './Studies'

const FOLLOW_MS = 1000

type Spot = NonNullable<StudyView['presented']>

interface Props {
  club: ClubView
  study: StudyView
}

interface ChapterProps extends Props {
  game: Game
  chapter: Chapter
  moveId: string
  onGo(moveId: string): void
  /** Above the moves. */
  children: ReactNode
}

const editing = (studyId: string, body: StudyEdit): Promise<{ id: string }> =>
  api.call(`/api/studies/${studyId}`, { body })

function ChapterBench({
  club,
  study,
  game,
  chapter,
  moveId: wanted,
  onGo,
  children,
}: ChapterProps): ReactNode {
  const client = useQueryClient()
  const [error, setError] = useState<Error | null>(null)
  const cut = useSend<StudyEdit>(`studies/${study.id}`)
  const acting = useActing(club.mine)
  const chapterId = chapter.id
  // Somebody else may have cut the move that is on show.
  const here = chapter.moves.find(({ id }) => id === wanted)
  const moveId = here?.id ?? chapterId
  // As text, so that another's move elsewhere in the chapter leaves this board as it is.
  const log = JSON.stringify({
    game: chapter.game,
    version: chapter.version,
    entries: entriesTo(chapter, moveId),
  })
  const reached = useMemo(() => atOnce(replayingSaved(game, JSON.parse(log))), [game, log])
  if (!reached.ok) return <Trouble error={reached} />

  const { play, revision } = reached.session
  const add = async (move?: Move): Promise<void> => {
    const { id } = await editing(study.id, { type: 'MOVE', chapterId, after: moveId, move })
    await client.refetchQueries({ queryKey: ['chapter', chapterId] })
    onGo(id)
  }
  const onMove = (move: Move): Promise<Answer> =>
    add(move).then(
      () => ({ ok: true, revision: revision + 1 }),
      (fault: unknown) => (isRefusal(fault) ? fault : SERVER_ERROR),
    )
  const [next] = movesAfter(chapter, moveId)
  const talking = { clubId: club.id, playerId: club.isLeader ? undefined : acting }
  return (
    <div className={bench}>
      <div data-tint={game.manifest.color}>
        <Position
          key={chapterId}
          game={game}
          session={reached.session}
          onMove={study.mayEdit ? onMove : undefined}
        />
        <div className={`${cluster} ${css({ justifyContent: 'center' })}`}>
          <IconButton
            look="soft"
            icon="back"
            label={t('Step back')}
            disabled={!here}
            onClick={() => onGo(here?.after ?? chapterId)}
          />
          <IconButton
            look="soft"
            icon="forward"
            label={t('Step on')}
            disabled={!next}
            onClick={() => onGo(next?.id ?? moveId)}
          />
          {study.mayEdit && Boolean(play?.timers.length) && (
            <Button picture="hourglass-done" onClick={() => add().catch(setError)}>
              {t('Let time pass')}
            </Button>
          )}
          {study.mayEdit && here && (
            <ConfirmButton
              action={t('Cut')}
              picture="scissors"
              question={t('Cut this move?')}
              onConfirm={() =>
                cut.mutate({ type: 'CUT', chapterId, moveId }, { onSuccess: () => onGo(here.after) })
              }
            >
              {t('It goes, with all the moves and notes that follow from it.')}
            </ConfirmButton>
          )}
        </div>
        <ErrorText error={error ?? cut.error} />
      </div>
      <div className={stack}>
        <Section picture="open-book" title={t('Moves')}>
          {children}
          <MoveTree
            chapter={chapter}
            seats={play?.seats ?? []}
            current={moveId}
            noted={study.noted}
            onGo={onGo}
          />
        </Section>
        {(study.mayEdit || study.noted.includes(moveId)) && (
          <Section picture="memo" title={t('Notes on this move')}>
            <TalkBox
              key={moveId}
              {...talking}
              place={`study:${study.id}:${moveId}`}
              isReadOnly={!study.mayEdit}
            />
          </Section>
        )}
        <DialogButton picture="speech-balloon" label={t('Talk')}>
          {() => <TalkBox {...talking} place={`study:${study.id}`} />}
        </DialogButton>
      </div>
    </div>
  )
}

/** Tells the followers where the presenter is, and that they have stopped. */
function usePresenting(studyId: string, isPresenting: boolean, { chapterId, moveId }: Spot): void {
  useEffect(() => {
    if (isPresenting) editing(studyId, { type: 'PRESENT', at: { chapterId, moveId } }).catch(() => {})
  }, [studyId, isPresenting, chapterId, moveId])
  useEffect(() => {
    return isPresenting
      ? () => void editing(studyId, { type: 'PRESENT', at: null }).catch(() => {})
      : undefined
  }, [studyId, isPresenting])
}

function Study({ club, study, asked }: Props & { asked: string | null }): ReactNode {
  const { id, chapters, presented, revision, mayEdit } = study
  const [own, setOwn] = useState<Spot | null>(asked ? { chapterId: asked, moveId: asked } : null)
  const [part, setPart] = useState<'following' | 'alone' | 'presenting'>(asked ? 'alone' : 'following')
  const wanted = (part === 'following' && presented) || own
  const chapterId = (chapters.find((each) => each.id === wanted?.chapterId) ?? chapters[0])?.id ?? ''
  const spot = { chapterId, moveId: wanted?.moveId ?? chapterId }
  usePresenting(id, part === 'presenting', spot)
  const chapter = useQuery({
    queryKey: ['chapter', chapterId],
    queryFn: () => api.call<Chapter>(`/api/studies/${id}/chapters/${chapterId}`),
    gcTime: 0,
  })
  const { refetch } = chapter
  useEffect(() => void refetch(), [revision, refetch])
  const go = (to: Spot): void => {
    setOwn(to)
    if (presented && part === 'following') setPart('alone')
  }
  const take =
    (next: typeof part) =>
    (on: boolean): void => {
      setOwn(spot)
      setPart(on ? next : 'alone')
    }
  return (
    <div className={stack}>
      <Masthead back={{ href: `/clubs/${club.id}?show=studies`, label: club.name }} title={study.name}>
        {mayEdit && (
          <DialogButton icon="plus" label={t('New chapter')}>
            {(close) => <NewChapter club={club} studyId={id} onMade={close} />}
          </DialogButton>
        )}
        {study.isOwner && (
          <DialogButton icon="people" label={t('Share')} heading={t('Who can see it')}>
            {() => <Sharing {...{ club, study, chapterId }} />}
          </DialogButton>
        )}
      </Masthead>
      <Loaded query={chapter}>
        {(read) => (
          <WithGame name={read.game}>
            {(game) => (
              <ChapterBench
                {...{ club, study, game }}
                chapter={read}
                moveId={spot.moveId}
                onGo={(moveId) => go({ chapterId, moveId })}
              >
                {chapters.length > 1 && (
                  <Select
                    label={t('Chapter')}
                    choices={chapters.map((each, at) => ({
                      value: each.id,
                      label: `${at + 1}. ${each.name}`,
                    }))}
                    value={chapterId}
                    onChange={(to) => go({ chapterId: to, moveId: to })}
                  />
                )}
                {presented && part !== 'presenting' && (
                  <Toggle
                    label={t('Follow the presenter')}
                    checked={part === 'following'}
                    onChange={take('following')}
                  />
                )}
                {mayEdit && (
                  <Toggle
                    label={t('Present')}
                    hint={t('Whoever has it open sees your board.')}
                    checked={part === 'presenting'}
                    onChange={take('presenting')}
                  />
                )}
              </ChapterBench>
            )}
          </WithGame>
        )}
      </Loaded>
    </div>
  )
}

export function StudyScreen({ id }: { id: string }): ReactNode {
  const asked = useSearchParams().get('chapter')
  const study = useClubData<StudyView>(`studies/${id}`, FOLLOW_MS)
  const club = useClubData<ClubView>(study.data ? `clubs/${study.data.clubId}` : null, false)
  return (
    <Loaded query={study}>
      {(read) => (
        <Loaded query={club}>
          {(inClub) => <Study key={asked} club={inClub} study={read} asked={asked} />}
        </Loaded>
      )}
    </Loaded>
  )
}
