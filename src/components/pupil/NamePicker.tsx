'use client'
import { useQuery } from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { JoinBox } from '@/components/home/JoinBox'
import { Avatar } from '@/components/ui/Avatar'
import { Dialog } from '@/components/ui/Dialog'
import { cluster, stack } from '@/components/ui/layout'
import { Loading } from '@/components/ui/Notice'
import { ErrorText } from '@/components/ui/TextField'
import { toldApart } from '@/lib/classes/namesakes'
import { PICTURES_IN_PASSWORD, type PasswordPicture } from '@/lib/classes/picture-password'
import type { Face } from '@/lib/classes/views'
import { t } from '@/lib/language/words'
import { classApi } from './device-user'
import { HandBack } from './HandBack'
import { PicturePad } from './PicturePad'
import { useEntry } from './use-entry'

const faces = css({
  display: 'grid',
  gridTemplateColumns: {
    base: 'repeat(3, minmax(0, 1fr))',
    sm: 'repeat(auto-fill, minmax(130px, 1fr))',
  },
  gap: { base: '2', md: '3' },
})
const face = css({
  display: 'grid',
  justifyItems: 'center',
  alignContent: 'start',
  gap: '1',
  boxSize: 'full',
  px: '1',
  py: '3',
  bg: 'card',
  border: '2px solid {colors.line}',
  borderRadius: 'panel',
  boxShadow: '0 3px 0 {colors.line}',
  fontSize: { md: 'lg' },
  fontWeight: 'black',
  lineHeight: 'tight',
  overflowWrap: 'anywhere',
  cursor: 'pointer',
  _hover: { borderColor: 'tint.solid' },
})

/** A class's faces. A pupil taps their own, and then their pictures if the class asks for them. */
export function NamePicker({ code, current }: { code: string; current?: Face }): ReactNode {
  const { data: door, error } = useQuery({
    queryKey: ['class door', code],
    queryFn: () => classApi.door(code),
  })
  const entry = useEntry()
  const [chosen, setChosen] = useState<Face | null>(null)
  const [tapped, setTapped] = useState<PasswordPicture[]>([])
  if (!door) {
    if (!error) return <Loading what={t('Finding the class')} />
    return (
      <div className={cx(panel(), stack, css({ w: 'full', maxW: '480px', mx: 'auto' }))}>
        <ErrorText error={error} />
        <JoinBox />
      </div>
    )
  }

  const choose = (pupil: Face): void => {
    entry.clearError()
    setTapped([])
    if (door.needsPictures) setChosen(pupil)
    else entry.enter({ code, playerId: pupil.id, pictures: [] })
  }
  const tap = (pupil: Face, pictures: PasswordPicture[]): void => {
    entry.clearError()
    setTapped(pictures)
    if (pictures.length === PICTURES_IN_PASSWORD)
      entry.enter({ code, playerId: pupil.id, pictures }, () => setTapped([]))
  }
  const others = toldApart(door.pupils).filter(({ id }) => id !== current?.id)
  const Heading = current ? 'h2' : 'h1'
  if (current && others.length === 0) return null
  return (
    <section className={stack}>
      <Heading className={css({ textStyle: current ? 'heading' : 'title', overflowWrap: 'anywhere' })}>
        {current ? t('Somebody else’s turn?') : <bdi>{door.name}:</bdi>} {t('Tap your name')}
      </Heading>
      {others.length === 0 && <p>{t('Nobody is in this class yet. Ask your teacher.')}</p>}
      {!chosen && <ErrorText error={entry.error} />}
      <ul className={faces}>
        {others.map((pupil) => (
          <li key={pupil.id} data-tint={pupil.color}>
            <button type="button" className={face} disabled={entry.isBusy} onClick={() => choose(pupil)}>
              <Avatar looks={pupil} size={64} />
              <bdi>{pupil.name}</bdi>
            </button>
          </li>
        ))}
      </ul>
      {chosen && (
        <Dialog title={t('{name}, tap your pictures', { name: chosen.name })} onClose={() => setChosen(null)}>
          <PicturePad tapped={tapped} disabled={entry.isBusy} onChange={(next) => tap(chosen, next)} />
          <ErrorText error={entry.error} />
        </Dialog>
      )}
      {entry.dialog}
      {!current && (
        <div className={cluster}>
          <HandBack />
        </div>
      )}
    </section>
  )
}
