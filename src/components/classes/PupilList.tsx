'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Card, Done } from '@/components/account/Card'
import { AgeField } from '@/components/players/AgeField'
import { NeedsField } from '@/components/players/NeedsField'
import { playerList, PlayerRow } from '@/components/players/PlayerRow'
import { classApi } from '@/components/pupil/device-user'
import { Button, IconButton, LinkButton } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { cluster } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { alreadyThere } from '@/lib/classes/already-there'
import { toldApart } from '@/lib/classes/namesakes'
import type { ClassView, Pupil } from '@/lib/classes/views'
import type { Need } from '@/lib/players/needs'
import { counted } from '@/lib/plural'
import { ConfirmButton } from './ConfirmButton'
import { PupilCard } from './PupilCard'
import { groupApi, useChange } from './queries'
import { RenameForm } from './RenameForm'
import { RosterFields } from './RosterFields'
import { Transfer } from './Transfer'
import { useRosterDraft } from './use-roster-draft'

interface DialogProps {
  taught: ClassView
  onClose(): void
}

function AddPupils({ taught, onClose }: DialogProps): ReactNode {
  const draft = useRosterDraft(taught.pupils.map(({ name }) => name))
  // The teacher has seen the warning beside such a name, and left it ticked.
  const hasNamesakes = alreadyThere(draft.present, draft.names).some(Boolean)
  const add = useChange(() => classApi.addPupils(taught.id, draft.names, hasNamesakes))
  return (
    <Dialog title="Add pupils" wide onClose={onClose}>
      <RosterFields draft={draft} />
      <ErrorText error={add.error} />
      <Button
        look="solid"
        disabled={draft.isReading || draft.names.length === 0 || add.isPending}
        onClick={() => add.mutate(undefined, { onSuccess: onClose })}
      >
        Add {counted(draft.names.length, 'pupil')}
      </Button>
    </Dialog>
  )
}

function ChangePupil({ taught, pupil, onClose }: DialogProps & { pupil: Pupil }): ReactNode {
  const { id, name } = toldApart(taught.pupils).find(({ id }) => id === pupil.id) ?? pupil
  const help = useChange((needs: Need[]) => classApi.changePupil(taught.id, id, { needs }))
  const age = useChange((years: number | null) => classApi.changePupil(taught.id, id, { age: years }))
  const renew = useChange(() => classApi.renewCard(taught.id, id))
  const reset = useChange(() => groupApi.controlOne(id, { type: 'RESET' }))
  const remove = useChange(() => classApi.removePupil(taught.id, id))
  return (
    <Dialog title={`Change ${name}`} onClose={onClose}>
      <PupilCard taught={taught} pupil={pupil} />
      <RenameForm
        label="Name"
        name={pupil.name}
        rename={(typed) => classApi.changePupil(taught.id, id, { name: typed })}
      />
      <AgeField age={age.isPending ? age.variables : pupil.age} onChange={age.mutate} />
      <NeedsField needs={help.isPending ? help.variables : pupil.needs} onChange={help.mutate} />
      <ErrorText error={age.error ?? help.error} />
      <Transfer classId={taught.id} playerId={id} />
      <div className={css({ display: 'grid', gridTemplateColumns: { sm: '1fr 1fr' }, gap: '2' })}>
        <LinkButton href={`/classes/${taught.id}/cards?pupil=${id}`} prefetch={false} picture="printer">
          Print this card
        </LinkButton>
        <ConfirmButton
          action="Replace the card"
          picture="identification-card"
          question={`A new card for ${name}?`}
          onConfirm={renew.mutate}
        >
          The old card and pictures stop working, and they are signed out everywhere. Their progress stays.
        </ConfirmButton>
        <ConfirmButton
          action="Reset practice"
          picture="seedling"
          question={`Reset the practice of ${name}?`}
          onConfirm={reset.mutate}
        >
          Their answers in practice are forgotten, and they start again. Their answers in games stay. This
          cannot be undone.
        </ConfirmButton>
        <ConfirmButton
          action={pupil.isShared ? 'Take out of this class' : 'Delete'}
          picture="wastebasket"
          question={pupil.isShared ? `Take ${name} out of ${taught.name}?` : `Delete ${name}?`}
          onConfirm={remove.mutate}
        >
          {pupil.isShared
            ? 'They stay in their other class, with their card and their progress.'
            : 'Their card, practice, marks and records are deleted. This cannot be undone.'}
        </ConfirmButton>
      </div>
      {reset.isSuccess && <Done>Their practice starts afresh.</Done>}
      <ErrorText error={renew.error ?? reset.error ?? remove.error} />
    </Dialog>
  )
}

export function PupilList({ taught }: { taught: ClassView }): ReactNode {
  const [isAdding, setAdding] = useState(false)
  const [changingId, setChangingId] = useState<string | null>(null)
  const changing = taught.pupils.find(({ id }) => id === changingId)
  return (
    <Card picture="identification-card" heading={counted(taught.pupils.length, 'pupil')}>
      <p className={css({ overflowWrap: 'anywhere' })}>
        A pupil scans their card with the device’s camera. Or they open <b>{taught.origin}</b>, type{' '}
        <b className={css({ whiteSpace: 'nowrap' })}>{taught.code}</b>, and tap their name and three pictures.
      </p>
      <div className={cluster}>
        {taught.pupils.length > 0 && (
          <LinkButton href={`/classes/${taught.id}/cards`} prefetch={false} look="solid" picture="printer">
            Print the cards
          </LinkButton>
        )}
        <Button icon="plus" onClick={() => setAdding(true)}>
          Add pupils
        </Button>
      </div>
      <ul aria-label="Pupils" className={playerList}>
        {toldApart(taught.pupils).map((pupil) => (
          <PlayerRow key={pupil.id} looks={pupil}>
            <IconButton icon="edit" label={`Change ${pupil.name}`} onClick={() => setChangingId(pupil.id)} />
          </PlayerRow>
        ))}
      </ul>
      {isAdding && <AddPupils taught={taught} onClose={() => setAdding(false)} />}
      {changing && <ChangePupil taught={taught} pupil={changing} onClose={() => setChangingId(null)} />}
    </Card>
  )
}
