'use client'
import { useRouter } from 'next/navigation'
import type { ReactNode } from 'react'
import { ConfirmButton } from '@/components/classes/ConfirmButton'
import { cluster } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { Toggle } from '@/components/ui/Toggle'
import type { StudyEdit } from '@/lib/clubs/requests'
import type { ClubView, StudyView } from '@/lib/clubs/views'
import { t } from '@/lib/language/words'
import { Empty } from '../pieces'
import { useSend } from '../queries'

export function Sharing({
  club,
  study,
  chapterId,
}: {
  club: ClubView
  study: StudyView
  chapterId: string
}): ReactNode {
  const router = useRouter()
  const path = `studies/${study.id}`
  const [edit, remove] = [useSend<StudyEdit>(path), useSend(path, 'DELETE')]
  const { isOpen, contributors } = edit.isPending && edit.variables.type === 'SHARE' ? edit.variables : study
  return (
    <>
      <Toggle
        label={t('The whole club can look')}
        checked={isOpen}
        onChange={(on) => edit.mutate({ type: 'SHARE', isOpen: on, contributors })}
      />
      <div className={cluster}>
        {study.chapters.length > 1 && (
          <ConfirmButton
            action={t('Delete this chapter')}
            question={t('Delete this chapter?')}
            onConfirm={() => edit.mutate({ type: 'REMOVE_CHAPTER', chapterId })}
          >
            {t('Its moves and notes are gone for good.')}
          </ConfirmButton>
        )}
        <ConfirmButton
          action={t('Delete the study')}
          picture="wastebasket"
          question={t('Delete this study?')}
          onConfirm={() =>
            remove.mutate({}, { onSuccess: () => router.push(`/clubs/${club.id}?show=studies`) })
          }
        >
          {t('All its chapters and notes are gone for good.')}
        </ConfirmButton>
      </div>
      <ErrorText error={edit.error ?? remove.error} />
      <Empty>{t('Who else can add moves and notes? Leaders always can.')}</Empty>
      {club.members
        .filter(({ id }) => club.isLeader || !club.mine.includes(id))
        .map(({ id, name }) => (
          <Toggle
            key={id}
            label={<bdi>{name}</bdi>}
            checked={contributors.includes(id)}
            onChange={(on) =>
              edit.mutate({
                type: 'SHARE',
                isOpen,
                contributors: on ? [...contributors, id] : contributors.filter((other) => other !== id),
              })
            }
          />
        ))}
    </>
  )
}
