import type { Color } from '@/lib/players/looks'
import type { Label } from '@/lib/questions/record/estimate'

export const LABEL_COLORS: Record<Label, Color> = {
  new: 'blue',
  weak: 'red',
  developing: 'gold',
  strong: 'green',
}
