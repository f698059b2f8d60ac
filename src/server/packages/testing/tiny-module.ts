const leb = (value: number): number[] => (value < 64 ? [value] : [(value & 127) | 128, ...leb(value >>> 7)])
const sized = (bytes: number[]) => [...leb(bytes.length), ...bytes]
const list = (items: number[][]) => [items.length, ...items.flat()]
const text = (name: string) => sized([...Buffer.from(name)])
const section = (id: number, items: number[][]) => [id, ...sized(list(items))]

const [I32, I64] = [0x7f, 0x7e]
const type = (params: number, result?: number) => [
  0x60,
  ...sized(Array(params).fill(I32)),
  ...sized(result ? [result] : []),
]

/** Each is 256 bytes after the one before. */
const SAID = [
  '{"error":"No."}',
  '{"round_result":"clean","score":[0,0],"game_over":null}',
  '{"round_result":"marked","score":[0,0],"game_over":null}',
  '[{"label":"Go","move":1}]',
]
/** `at << 32 | length`, as instructions. */
export const returning = (at: number, length: number) => [
  0x42,
  ...leb(at),
  0x42,
  32,
  0x86,
  0x42,
  ...leb(length),
  0x84,
]
const says = (nth: number) => returning(256 * nth, SAID[nth]!.length)

/** Sets a global and a byte, and grows the memory. */
const MARK = [0x41, 1, 0x24, 0, 0x41, ...leb(2000), 0x41, 1, 0x3a, 0, 0, 0x41, 1, 0x40, 0, 0x1a]
const IS_MARKED = [0x23, 0, 0x41, ...leb(2000), 0x2d, 0, 0, 0x72, 0x3f, 0, 0x41, 1, 0x6b, 0x72]
/** A move of one character ends a round and says whether any mark is there. A longer one makes the marks, and is refused. */
const TELLS_OF_MARKS = [
  0x20,
  4,
  0x41,
  1,
  0x4b,
  0x04,
  0x40,
  ...MARK,
  ...says(0),
  0x0f,
  0x0b,
  ...IS_MARKED,
  0x04,
  I64,
  ...says(2),
  0x05,
  ...says(1),
  0x0b,
]

export const CODE = {
  loops: [0x03, 0x40, 0x0c, 0, 0x0b, 0x00],
  /** Fills 15 MB again and again. */
  fills: [
    0x41,
    ...leb(240),
    0x40,
    0,
    0x1a,
    0x03,
    0x40,
    0x41,
    0,
    0x41,
    0,
    0x41,
    ...leb(15e6),
    0xfc,
    11,
    0,
    0x0c,
    0,
    0x0b,
    0x00,
  ],
  allocates: [0x03, 0x40, 0x41, 8, 0x40, 0, 0x41, 0x7f, 0x47, 0x0d, 0, 0x0b, 0x00],
  recurses: [0x20, 0, 0x20, 1, 0x20, 2, 0x20, 3, 0x20, 4, 0x10, 3],
  catches: [0x06, 0x40, 0x19, 0x0b, 0x00],
}

/** A module written byte by byte. `apply` is the body of `apply_move`. */
export function tinyModule({
  apply = TELLS_OF_MARKS,
  hasBot = true,
  hasImport = false,
  pages = 1,
  timeLimit = 0,
} = {}) {
  const functions: [name: string, type: number[], code: number[]][] = [
    ['alloc', type(1, I32), [0x41, ...leb(4096)]],
    ['dealloc', type(2), []],
    ['init', type(6, I64), says(3)],
    ['apply_move', type(5, I64), apply],
    ['game_state_for', type(2, I64), [...MARK, ...says(3)]],
    [hasBot ? 'legal_moves' : 'unused', type(2, I64), says(3)],
    [timeLimit ? 'move_timeout_ms' : 'untimed', type(0, I64), [0x42, ...leb(timeLimit)]],
  ]
  const first = Number(hasImport)
  return Buffer.from([
    ...[0, 97, 115, 109, 1, 0, 0, 0],
    ...section(
      1,
      functions.map(([, signature]) => signature),
    ),
    ...section(2, hasImport ? [[...text('env'), ...text('now'), 0, 0]] : []),
    ...section(
      3,
      functions.map((_, at) => [at]),
    ),
    ...section(5, [[0, ...leb(pages)]]),
    ...section(6, [[I32, 1, 0x41, 0, 0x0b]]),
    ...section(7, [
      [...text('memory'), 2, 0],
      ...functions.map(([name], at) => [...text(name), 0, first + at]),
    ]),
    ...section(
      10,
      functions.map(([, , code]) => sized([0, ...code, 0x0b])),
    ),
    ...section(
      11,
      SAID.map((json, at) => [0, 0x41, ...leb(256 * at), 0x0b, ...text(json)]),
    ),
  ])
}
