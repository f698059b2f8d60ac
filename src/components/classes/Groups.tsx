'use client'
import { useState, type ReactNode } from 'react'
import { Card } from '@/components/account/Card'
import { classApi } from '@/components/pupil/device-user'
import { Button } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { cluster, note } from '@/components/ui/layout'
import { ErrorText, TextField } from '@/components/ui/TextField'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import type { ClassView, PupilGroup } from '@/lib/classes/views'
import { t } from '@/lib/language/words'
import { randomId } from '@/lib/random-id'
import { PupilTicks } from './PupilTicks'
import { useChange } from './queries'

function GroupDialog({
  taught,
  first,
  onClose,
}: {
  taught: ClassView
  first: PupilGroup
  onClose(): void
}): ReactNode {
  const [group, setGroup] = useState(first)
  const isKnown = taught.groups.some(({ id }) => id === group.id)
  const save = useChange(async (kept: PupilGroup[]) => {
    // A colleague may have changed another group meanwhile.
    const { groups } = await classApi.view(taught.id)
    const isThere = groups.some(({ id }) => id === group.id)
    return classApi.update(taught.id, {
      groups: isThere ? groups.flatMap((each) => (each.id === group.id ? kept : each)) : [...groups, ...kept],
    })
  })
  return (
    <Dialog
      title={isKnown ? t('Change {name}', { name: first.name }) : t('A new group')}
      wide
      onClose={onClose}
    >
      <TextField
        label={t('Name of the group')}
        data-autofocus
        maxLength={LIMITS.titleLength}
        value={group.name}
        onChange={({ target }) => setGroup({ ...group, name: target.value })}
      />
      <PupilTicks
        legend={t('Who is in it?')}
        members={taught.pupils}
        chosen={group.playerIds}
        onChange={(playerIds) => setGroup({ ...group, playerIds })}
      />
      <ErrorText error={save.error} />
      <div className={cluster}>
        <Button look="solid" icon="check" onClick={() => save.mutate([group], { onSuccess: onClose })}>
          {t('Save the group')}
        </Button>
        {isKnown && (
          <Button picture="wastebasket" onClick={() => save.mutate([], { onSuccess: onClose })}>
            {t('Delete the group')}
          </Button>
        )}
      </div>
    </Dialog>
  )
}

export function Groups({ taught }: { taught: ClassView }): ReactNode {
  const [opened, setOpened] = useState<PupilGroup | null>(null)
  return (
    <Card picture="puzzle-piece" heading={t('Groups')}>
      <p className={note}>{t('For setting work and for teams. Pupils never see their names.')}</p>
      <div className={cluster}>
        {taught.groups.map((group) => (
          <Button key={group.id} icon="edit" onClick={() => setOpened(group)}>
            <bdi>{group.name}</bdi> ({group.playerIds.length})
          </Button>
        ))}
        <Button icon="plus" onClick={() => setOpened({ id: randomId(), name: '', playerIds: [] })}>
          {t('New group')}
        </Button>
      </div>
      {opened && <GroupDialog taught={taught} first={opened} onClose={() => setOpened(null)} />}
    </Card>
  )
}
