'use client'
import { useSearchParams } from 'next/navigation'
import { useState, type ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { css, cx } from '@styled/css'
import { Button, LinkButton } from '@/components/ui/Button'
import { Choices } from '@/components/ui/Choices'
import { cluster, snugOnPhones } from '@/components/ui/layout'
import { Notice } from '@/components/ui/Notice'
import { Picture } from '@/components/ui/Picture'
import { MY_CHILDREN } from '@/lib/classes/groups'
import type { Face, PupilGroup } from '@/lib/classes/views'
import { MarkbookTab } from '@/components/work/MarkbookTab'
import { WorkTab } from '@/components/work/WorkTab'
import { t } from '@/lib/language/words'
import { Board } from './Board'
import { GroupSettings } from './GroupSettings'
import { PupilDialog, type PupilTab } from './PupilDialog'
import { Report } from './Report'

interface GroupScreenProps {
  id: string
  name: string
  members: Face[]
  groups?: PupilGroup[]
  /** A helper has only the board. */
  isHelper?: boolean
  /** Beside the board's own buttons. */
  boardTools?: ReactNode
  /** What they are called: "Pupils" or "Children". */
  noun: string
  /** Beside the title. */
  tools?: ReactNode
  /** The tab in which members are added and changed. */
  children: ReactNode
}

const TABS = ['board', 'work', 'markbook', 'report', 'settings', 'pupils'] as const
const PICTURES: Record<(typeof TABS)[number], PictureName> = {
  board: 'eyes',
  work: 'pencil',
  markbook: 'ledger',
  report: 'bar-chart',
  settings: 'gear',
  pupils: 'identification-card',
}

/** A class, or a parent's children. The tab is in the address, so that a reload stays on it. */
export function GroupScreen(props: GroupScreenProps): ReactNode {
  const { id, name, members, groups, isHelper, boardTools, noun, tools, children } = props
  const asked = useSearchParams().get('show')
  const [tab, setTab] = useState(TABS.find((known) => known === asked && !isHelper) ?? 'board')
  const [opened, setOpened] = useState<{ pupil: Face; tab: PupilTab } | null>(null)
  const show = (next: typeof tab): void => {
    setTab(next)
    history.replaceState(null, '', `?show=${next}`)
  }
  const labels = {
    board: t('Live'),
    work: t('Work'),
    markbook: t('Markbook'),
    report: t('Report'),
    settings: t('Settings'),
    pupils: noun,
  }
  const screens = {
    board: (
      <Board groupId={id} onOpen={isHelper ? undefined : (pupil) => setOpened({ pupil, tab: 'now' })}>
        {boardTools}
      </Board>
    ),
    work: <WorkTab group={{ id, name, members, groups }} />,
    markbook: <MarkbookTab groupId={id} />,
    report: <Report groupId={id} onOpen={(pupil) => setOpened({ pupil, tab: 'skills' })} />,
    settings: <GroupSettings groupId={id} />,
    pupils: children,
  }
  return (
    <div className={css({ display: 'flex', flexDirection: 'column', gap: '4', flex: '1' })}>
      <div className={cx(cluster, snugOnPhones)}>
        <h1 className={css({ me: 'auto', textStyle: 'title', overflowWrap: 'anywhere' })}>
          <bdi>{name}</bdi>
        </h1>
        {members.length > 0 && !isHelper && (
          <LinkButton picture="printer" href={`/classes/${id}/worksheets`} prefetch={false}>
            {t('Worksheets')}
          </LinkButton>
        )}
        {tools}
      </div>
      {!isHelper && (
        <Choices
          legend={<span className={css({ srOnly: true })}>{t('Show')}</span>}
          choices={TABS.map((value) => ({
            value,
            label: labels[value],
            emblem: <Picture name={PICTURES[value]} className={css({ smDown: { display: 'none' } })} />,
          }))}
          value={tab}
          onChange={show}
        />
      )}
      {members.length > 0 || tab === 'pupils' || isHelper ? (
        screens[tab]
      ) : (
        <Notice picture="seedling" title={t('Nobody is here yet')}>
          <Button look="solid" icon="plus" onClick={() => show('pupils')}>
            {id === MY_CHILDREN ? t('Add children') : t('Add pupils')}
          </Button>
        </Notice>
      )}
      {opened && <PupilDialog pupil={opened.pupil} firstTab={opened.tab} onClose={() => setOpened(null)} />}
    </div>
  )
}
