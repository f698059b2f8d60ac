import { countsOf } from '@/lib/players/counts'
import { labelOfLook } from '@/lib/players/labels'
import type { Looks } from '@/lib/players/looks'

/** For showing: two called Sam become "Sam (fox)" and "Sam (owl)", and get a number too if their avatars match. */
export function toldApart<Member extends Looks>(members: readonly Member[]): Member[] {
  const counts = countsOf(members.map(({ name }) => name.toLowerCase()))
  const taken = new Set(counts.keys())
  return members.map((member) => {
    if (counts.get(member.name.toLowerCase()) === 1) return member
    const withMark = (number: number): string =>
      `${member.name} (${labelOfLook(member.avatar)}${number > 1 ? ` ${number}` : ''})`
    let number = 1
    while (taken.has(withMark(number).toLowerCase())) number++
    taken.add(withMark(number).toLowerCase())
    return { ...member, name: withMark(number) }
  })
}
