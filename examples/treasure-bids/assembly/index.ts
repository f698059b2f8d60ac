const CARDS = 6

class Player {
  id: string = ''
  hand: i32[] = []
  /** 0 until they have bid in this round. */
  bid: i32 = 0
  coins: i32 = 0
}

const players = [new Player(), new Player()]
const chests: i32[] = []
let round = 1

const read = (at: usize, length: usize): string => String.UTF8.decodeUnsafe(at, length)

function reply(json: string): u64 {
  const bytes = String.UTF8.encode(json)
  return (u64(changetype<usize>(bytes)) << 32) | u64(bytes.byteLength)
}

const refuse = (message: string): u64 => reply(`{"error":"${message}"}`)

function playerAt(at: usize, length: usize): Player {
  return players[players[0].id === read(at, length) ? 0 : 1]
}

/** The number after "card" in a move, or 0. */
function cardIn(move: string): i32 {
  const key = '"card":'
  const at = move.indexOf(key)
  const card = at < 0 ? 0 : parseFloat(move.slice(at + key.length))
  return card === Math.floor(card) && card > 0 && card <= CARDS ? i32(card) : 0
}

export function alloc(size: usize): usize {
  return heap.alloc(size)
}

export function dealloc(at: usize, _size: usize): void {
  heap.free(at)
}

export function init(
  aAt: usize,
  aLength: usize,
  bAt: usize,
  bLength: usize,
  seedAt: usize,
  seedLength: usize,
): u64 {
  players[0].id = read(aAt, aLength)
  players[1].id = read(bAt, bLength)
  // FNV-1a of the seed starts a xorshift, which shuffles the chests.
  let luck: u32 = 2166136261
  for (let at: usize = 0; at < seedLength; at++) luck = (luck ^ load<u8>(seedAt + at)) * 16777619
  for (let card = 1; card <= CARDS; card++) {
    players[0].hand.push(card)
    players[1].hand.push(card)
    luck ^= luck << 13
    luck ^= luck >> 17
    luck ^= luck << 5
    const place = i32(luck % u32(card))
    chests.push(card)
    chests[card - 1] = chests[place]
    chests[place] = card
  }
  return reply(`{"chests":${CARDS},"coins_in_the_first":${chests[0]}}`)
}

function settle(): u64 {
  const a = players[0]
  const b = players[1]
  const coins = chests[round - 1]
  if (a.bid !== b.bid) (a.bid > b.bid ? a : b).coins += coins
  const taker = a.bid === b.bid ? 'null' : `"${(a.bid > b.bid ? a : b).id}"`
  const result = `{"coins":${coins},"${a.id}":${a.bid},"${b.id}":${b.bid},"won_by":${taker}}`
  a.bid = b.bid = 0
  const score = `[${a.coins},${b.coins}]`
  const winner = a.coins === b.coins ? 'null' : `"${(a.coins > b.coins ? a : b).id}"`
  const over = round++ < CARDS ? 'null' : `{"winner":${winner},"final_score":${score}}`
  return reply(`{"round_result":${result},"score":${score},"game_over":${over}}`)
}

export function apply_move(
  idAt: usize,
  idLength: usize,
  forRound: i32,
  moveAt: usize,
  moveLength: usize,
): u64 {
  const player = playerAt(idAt, idLength)
  if (forRound !== round || player.bid !== 0) return refuse('You have bid for this chest already.')
  const place = player.hand.indexOf(cardIn(read(moveAt, moveLength)))
  if (place < 0) return refuse('Play a card that you still have.')
  player.bid = player.hand.splice(place, 1)[0]
  return players[0].bid === 0 || players[1].bid === 0 ? 0 : settle()
}

export function game_state_for(idAt: usize, idLength: usize): u64 {
  const player = playerAt(idAt, idLength)
  const chest = round <= CARDS ? chests[round - 1] : 0
  const bid = player.bid === 0 ? '' : `,"your_bid":${player.bid}`
  return reply(`{"coins_in_this_chest":${chest},"your_cards":[${player.hand.join(',')}]${bid}}`)
}

export function legal_moves(idAt: usize, idLength: usize): u64 {
  const moves = playerAt(idAt, idLength).hand.map<string>(
    (card: i32) => `{"label":"Bid ${card}","move":{"card":${card}}}`,
  )
  return reply(`[${moves.join(',')}]`)
}

export function current_round(): i32 {
  return min(round, CARDS)
}
