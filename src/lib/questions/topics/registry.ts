import { abacus } from './abacus'
import { addSubtract } from './add-subtract'
import { counting } from './counting'
import { decimals } from './decimals'
import { fractions } from './fractions'
import { integers } from './integers'
import { measures } from './measures'
import { money } from './money'
import { multiplyDivide } from './multiply-divide'
import { numberBonds } from './number-bonds'
import { placeValue } from './place-value'
import { spelling } from './spelling'
import { time } from './time'
import { timesTables } from './times-tables'
import type { Topic } from './topic'

/** In the order in which they are offered. A name is stored in settings and records, so it is never changed. */
export const TOPICS: ReadonlyMap<string, Topic> = new Map(
  Object.entries({
    counting,
    'number-bonds': numberBonds,
    'add-subtract': addSubtract,
    'times-tables': timesTables,
    'multiply-divide': multiplyDivide,
    'place-value': placeValue,
    fractions,
    decimals,
    time,
    money,
    measures,
    integers,
    abacus,
    spelling,
  }),
)
