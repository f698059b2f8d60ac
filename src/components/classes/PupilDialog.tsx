'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Choices } from '@/components/ui/Choices'
import { Dialog } from '@/components/ui/Dialog'
import { Loading } from '@/components/ui/Notice'
import { ErrorText } from '@/components/ui/TextField'
import { changed } from '@/lib/classes/groups'
import type { Face } from '@/lib/classes/views'
import { phrase } from '@/lib/language/phrase'
import { t, wordedLabels } from '@/lib/language/words'
import { PastSessions } from './PastSessions'
import { PracticeForm } from './PracticeForm'
import { groupApi, useDetail } from './queries'
import { PupilSkills } from './SkillTable'
import { Watching } from './Watching'

const TABS = [
  { value: 'now', label: phrase('Now') },
  { value: 'skills', label: phrase('Skills') },
  { value: 'past', label: phrase('History') },
  { value: 'settings', label: phrase('Settings') },
] as const
export type PupilTab = (typeof TABS)[number]['value']

interface PupilDialogProps {
  pupil: Face
  firstTab: PupilTab
  onClose(): void
}

export function PupilDialog({ pupil: { id, name }, firstTab, onClose }: PupilDialogProps): ReactNode {
  const [tab, setTab] = useState(firstTab)
  const { data: detail, error } = useDetail(id)
  const screens = detail && {
    now: <Watching detail={detail} />,
    skills: <PupilSkills detail={detail} />,
    past: <PastSessions detail={detail} />,
    settings: (
      <PracticeForm
        all={[detail.settings]}
        save={async (change) =>
          groupApi.changeSettingsOfOne(id, changed(await groupApi.settingsOfOne(id), change))
        }
      />
    ),
  }
  return (
    <Dialog title={name} wide onClose={onClose}>
      <Choices
        legend={<span className={css({ srOnly: true })}>{t('About {name}', { name })}</span>}
        choices={wordedLabels(TABS)}
        value={tab}
        onChange={setTab}
      />
      <ErrorText error={error} />
      {screens ? screens[tab] : !error && <Loading />}
    </Dialog>
  )
}
