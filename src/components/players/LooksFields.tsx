'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Avatar } from '@/components/ui/Avatar'
import { Choices, type Choice } from '@/components/ui/Choices'
import { Picture } from '@/components/ui/Picture'
import { TextField } from '@/components/ui/TextField'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { t } from '@/lib/language/words'
import { labelOfLook } from '@/lib/players/labels'
import { AVATARS, COLORS, leastUsed, type Looks } from '@/lib/players/looks'

const swatch = css({ boxSize: '7', bg: 'tint.solid', borderRadius: 'full' })
/** The others are for big classes. More would push the dialog's button off a phone. */
const OFFERED = AVATARS.slice(0, 24)

const avatarChoices = (count: number): Choice<Looks['avatar']>[] =>
  AVATARS.slice(0, count).map((value) => ({
    value,
    label: labelOfLook(value),
    emblem: <Picture name={value} size="78%" />,
  }))
const colorChoices = (): Choice<Looks['color']>[] =>
  COLORS.map((value) => ({
    value,
    label: labelOfLook(value),
    emblem: <span data-tint={value} className={swatch} />,
  }))

/** Looks for a new player that the others here do not have. The avatar varies, or a whole class would be foxes. */
export function freshLooks(others: readonly Looks[]): Looks {
  const start = Math.floor(Math.random() * OFFERED.length)
  const avatar = leastUsed(
    [OFFERED[start] ?? AVATARS[0], ...OFFERED],
    others.map((other) => other.avatar),
  )
  return {
    name: '',
    avatar,
    color: leastUsed(
      COLORS,
      others.map(({ color }) => color),
    ),
  }
}

interface LooksFieldsProps {
  looks: Looks
  onChange(looks: Looks): void
  asksName?: boolean
  asksColor?: boolean
  offersAll?: boolean
}

export function LooksFields({
  looks,
  onChange,
  asksName = true,
  asksColor = true,
  offersAll,
}: LooksFieldsProps): ReactNode {
  return (
    <>
      {asksName && (
        <div className={css({ display: 'flex', alignItems: 'end', gap: '3' })}>
          <Avatar looks={looks} size={64} />
          <TextField
            label={t('Name')}
            data-autofocus
            placeholder={t('First name')}
            // Room for letters that take several code units; the server counts the letters.
            maxLength={LIMITS.nameLength * 4}
            spellCheck={false}
            value={looks.name}
            onChange={(event) => onChange({ ...looks, name: event.target.value })}
          />
        </div>
      )}
      <Choices<Looks['avatar']>
        bare
        legend={t('Avatar')}
        choices={avatarChoices((offersAll ? AVATARS : OFFERED).length)}
        value={looks.avatar}
        onChange={(avatar) => onChange({ ...looks, avatar })}
      />
      {asksColor && (
        <Choices
          bare
          legend={t('Colour')}
          choices={colorChoices()}
          value={looks.color}
          onChange={(color) => onChange({ ...looks, color })}
        />
      )}
    </>
  )
}
