'use client'
import { useState, type ReactNode } from 'react'
import { css } from '@styled/css'
import { Card, Done } from '@/components/account/Card'
import { AgeField } from '@/components/players/AgeField'
import { NeedsField } from '@/components/players/NeedsField'
import { playerList, PlayerRow } from '@/components/players/PlayerRow'
import { classApi } from '@/components/pupil/device-user'
import { languageChoices } from '@/components/site/language-names'
import { Button, IconButton, LinkButton } from '@/components/ui/Button'
import { Dialog } from '@/components/ui/Dialog'
import { Select } from '@/components/ui/Select'
import { cluster } from '@/components/ui/layout'
import { ErrorText } from '@/components/ui/TextField'
import { rich } from '@/components/ui/rich'
import { alreadyThere } from '@/lib/classes/already-there'
import { toldApart } from '@/lib/classes/namesakes'
import type { ClassView, Pupil } from '@/lib/classes/views'
import { t } from '@/lib/language/words'
import type { Need } from '@/lib/players/needs'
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
    <Dialog title={t('Add pupils')} wide onClose={onClose}>
      <RosterFields draft={draft} />
      <ErrorText error={add.error} />
      <Button
        look="solid"
        disabled={draft.isReading || draft.names.length === 0 || add.isPending}
        onClick={() => add.mutate(undefined, { onSuccess: onClose })}
      >
        {t('Add {count, plural, one {# pupil} other {# pupils}}', { count: draft.names.length })}
      </Button>
    </Dialog>
  )
}

function ChangePupil({ taught, pupil, onClose }: DialogProps & { pupil: Pupil }): ReactNode {
  const { id, name } = toldApart(taught.pupils).find(({ id }) => id === pupil.id) ?? pupil
  const help = useChange((needs: Need[]) => classApi.changePupil(taught.id, id, { needs }))
  const age = useChange((years: number | null) => classApi.changePupil(taught.id, id, { age: years }))
  const language = useChange((tag: string | null) => classApi.changePupil(taught.id, id, { language: tag }))
  const renew = useChange(() => classApi.renewCard(taught.id, id))
  const reset = useChange(() => groupApi.controlOne(id, { type: 'RESET' }))
  const remove = useChange(() => classApi.removePupil(taught.id, id))
  return (
    <Dialog title={t('Change {name}', { name })} onClose={onClose}>
      <PupilCard taught={taught} pupil={pupil} />
      <RenameForm
        label={t('Name')}
        name={pupil.name}
        rename={(typed) => classApi.changePupil(taught.id, id, { name: typed })}
      />
      <AgeField age={age.isPending ? age.variables : pupil.age} onChange={age.mutate} />
      <NeedsField needs={help.isPending ? help.variables : pupil.needs} onChange={help.mutate} />
      <Select
        label={t('Language')}
        choices={[{ value: null, label: t('As the device') }, ...languageChoices()]}
        value={language.isPending ? language.variables : (pupil.language ?? null)}
        onChange={language.mutate}
      />
      <ErrorText error={age.error ?? help.error ?? language.error} />
      <Transfer classId={taught.id} playerId={id} />
      <div className={css({ display: 'grid', gridTemplateColumns: { sm: '1fr 1fr' }, gap: '2' })}>
        <LinkButton href={`/classes/${taught.id}/cards?pupil=${id}`} prefetch={false} picture="printer">
          {t('Print this card')}
        </LinkButton>
        <ConfirmButton
          action={t('Replace the card')}
          picture="identification-card"
          question={t('A new card for {name}?', { name })}
          onConfirm={renew.mutate}
        >
          {t(
            'The old card and pictures stop working, and they are signed out everywhere. Their progress stays.',
          )}
        </ConfirmButton>
        <ConfirmButton
          action={t('Reset practice')}
          picture="seedling"
          question={t('Reset the practice of {name}?', { name })}
          onConfirm={reset.mutate}
        >
          {t(
            'Their answers in practice are forgotten, and they start again. Their answers in games stay. This cannot be undone.',
          )}
        </ConfirmButton>
        <ConfirmButton
          action={pupil.isShared ? t('Take out of this class') : t('Delete')}
          picture="wastebasket"
          question={
            pupil.isShared
              ? t('Take {name} out of {name2}?', { name, name2: taught.name })
              : t('Delete {name}?', { name })
          }
          onConfirm={remove.mutate}
        >
          {pupil.isShared
            ? t('They stay in their other class, with their card and their progress.')
            : t('Their card, practice, marks and records are deleted. This cannot be undone.')}
        </ConfirmButton>
      </div>
      {reset.isSuccess && <Done>{t('Their practice starts afresh.')}</Done>}
      <ErrorText error={renew.error ?? reset.error ?? remove.error} />
    </Dialog>
  )
}

export function PupilList({ taught }: { taught: ClassView }): ReactNode {
  const [isAdding, setAdding] = useState(false)
  const [changingId, setChangingId] = useState<string | null>(null)
  const changing = taught.pupils.find(({ id }) => id === changingId)
  return (
    <Card
      picture="identification-card"
      heading={t('{count, plural, one {# pupil} other {# pupils}}', { count: taught.pupils.length })}
    >
      <p className={css({ overflowWrap: 'anywhere' })}>
        {rich(
          'A pupil scans their card with the device’s camera. Or they open {origin}, type {code}, and tap their name and three pictures.',
          {
            origin: <b>{taught.origin}</b>,
            code: <b className={css({ whiteSpace: 'nowrap' })}>{taught.code}</b>,
          },
        )}
      </p>
      <div className={cluster}>
        {taught.pupils.length > 0 && (
          <LinkButton href={`/classes/${taught.id}/cards`} prefetch={false} look="solid" picture="printer">
            {t('Print the cards')}
          </LinkButton>
        )}
        <Button icon="plus" onClick={() => setAdding(true)}>
          {t('Add pupils')}
        </Button>
      </div>
      <ul aria-label={t('Pupils')} className={playerList}>
        {toldApart(taught.pupils).map((pupil) => (
          <PlayerRow key={pupil.id} looks={pupil}>
            <IconButton
              icon="edit"
              label={t('Change {name}', { name: pupil.name })}
              onClick={() => setChangingId(pupil.id)}
            />
          </PlayerRow>
        ))}
      </ul>
      {isAdding && <AddPupils taught={taught} onClose={() => setAdding(false)} />}
      {changing && <ChangePupil taught={taught} pupil={changing} onClose={() => setChangingId(null)} />}
    </Card>
  )
}
