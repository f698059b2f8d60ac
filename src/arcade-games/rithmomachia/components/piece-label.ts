import { t } from 'abacade/sdk'
import { WHITE, type Piece } from '../pieces'

export function labelOf({ side, shape, values: [value] }: Piece): string {
  const isWhite = side === WHITE
  if (shape === 'pyramid') return isWhite ? t('white pyramid') : t('black pyramid')
  if (shape === 'circle')
    return isWhite ? t('white circle {value}', { value }) : t('black circle {value}', { value })
  if (shape === 'square')
    return isWhite ? t('white square {value}', { value }) : t('black square {value}', { value })
  return isWhite ? t('white triangle {value}', { value }) : t('black triangle {value}', { value })
}
