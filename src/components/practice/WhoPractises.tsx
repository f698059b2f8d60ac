'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { PlayerDialog } from '@/components/players/PlayerDialog'
import { Avatar } from '@/components/ui/Avatar'
import { Icon } from '@/components/ui/Icon'
import { t } from '@/lib/language/words'
import type { Player } from '@/lib/players/looks'

const cards = css({ display: 'grid', gridTemplateColumns: 'repeat(auto-fill, minmax(150px, 1fr))', gap: '3' })
const card = css({
  display: 'grid',
  placeItems: 'center',
  gap: '2',
  fontSize: 'xl',
  fontWeight: 'black',
  overflowWrap: 'anywhere',
  cursor: 'pointer',
  _hover: { borderColor: 'tint.solid' },
})

export function WhoPractises({
  players,
  onChoose,
}: {
  players: Player[]
  onChoose(player: Player): void
}): ReactNode {
  const [isAdding, setAdding] = useState(false)
  return (
    <div className={cards}>
      {players.map((player) => (
        <button
          key={player.id}
          type="button"
          data-tint={player.color}
          className={cx(panel(), card)}
          onClick={() => onChoose(player)}
        >
          <Avatar looks={player} size={88} />
          {player.name}
        </button>
      ))}
      <button type="button" className={cx(panel(), card)} onClick={() => setAdding(true)}>
        <Icon name="plus" size={88} />
        {t('Add a player')}
      </button>
      {isAdding && <PlayerDialog onSaved={onChoose} onClose={() => setAdding(false)} />}
    </div>
  )
}
