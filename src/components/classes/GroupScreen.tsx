'use client'
import { useSearchParams } from 'next/navigation'
import { useState, type ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { css } from '@styled/css'
import { Button, LinkButton } from '@/components/ui/Button'
import { Choices } from '@/components/ui/Choices'
import { cluster } from '@/components/ui/layout'
import { Notice } from '@/components/ui/Notice'
import { Picture } from '@/components/ui/Picture'
import type { Face } from '@/lib/classes/views'
import { Board } from './Board'
import { GroupSettings } from './GroupSettings'
import { PupilDialog, type PupilTab } from './PupilDialog'
import { Report } from './Report'

interface GroupScreenProps {
  id: string
  name: string
  members: Face[]
  /** What they are called: "Pupils" or "Children". */
  noun: string
  /** Beside the title. */
  tools?: ReactNode
  /** The tab in which members are added and changed. */
  children: ReactNode
}

const TABS = ['board', 'report', 'settings', 'pupils'] as const
const PICTURES: Record<(typeof TABS)[number], PictureName> = {
  board: 'eyes',
  report: 'bar-chart',
  settings: 'gear',
  pupils: 'identification-card',
}

/** A class, or a parent's children. The tab is in the address, so that a reload stays on it. */
export function GroupScreen({ id, name, members, noun, tools, children }: GroupScreenProps): ReactNode {
  const asked = useSearchParams().get('show')
  const [tab, setTab] = useState(TABS.find((known) => known === asked) ?? 'board')
  const [opened, setOpened] = useState<{ pupil: Face; tab: PupilTab } | null>(null)
  const show = (next: typeof tab): void => {
    setTab(next)
    history.replaceState(null, '', `?show=${next}`)
  }
  const labels = { board: 'Live', report: 'Report', settings: 'Settings', pupils: noun }
  const screens = {
    board: <Board groupId={id} onOpen={(pupil) => setOpened({ pupil, tab: 'now' })} />,
    report: <Report groupId={id} onOpen={(pupil) => setOpened({ pupil, tab: 'skills' })} />,
    settings: <GroupSettings groupId={id} />,
    pupils: children,
  }
  return (
    <div className={css({ display: 'flex', flexDirection: 'column', gap: '4', flex: '1' })}>
      <div className={cluster}>
        <h1 className={css({ mr: 'auto', textStyle: 'title', overflowWrap: 'anywhere' })}>
          <bdi>{name}</bdi>
        </h1>
        {members.length > 0 && (
          <LinkButton picture="printer" href={`/classes/${id}/worksheets`} prefetch={false}>
            Worksheets
          </LinkButton>
        )}
        {tools}
      </div>
      <Choices
        legend={<span className={css({ srOnly: true })}>Show</span>}
        choices={TABS.map((value) => ({
          value,
          label: labels[value],
          emblem: <Picture name={PICTURES[value]} className={css({ smDown: { display: 'none' } })} />,
        }))}
        value={tab}
        onChange={show}
      />
      {members.length > 0 || tab === 'pupils' ? (
        screens[tab]
      ) : (
        <Notice picture="seedling" title="Nobody is here yet">
          <Button look="solid" icon="plus" onClick={() => show('pupils')}>
            Add {noun.toLowerCase()}
          </Button>
        </Notice>
      )}
      {opened && <PupilDialog pupil={opened.pupil} firstTab={opened.tab} onClose={() => setOpened(null)} />}
    </div>
  )
}
