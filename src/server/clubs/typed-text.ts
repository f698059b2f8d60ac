import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import { isRude } from '../rude-words'
import type { Row } from './parts'

const LINK =
  /:\/\/|\bwww\.|@[\p{L}\p{N}-]+\.\p{L}|\b\d{1,3}(\.\d{1,3}){3}\b|[\p{L}\p{N}]\.\p{L}{2,}\/|[\p{L}\p{N}](\.|\s?[([]dot[)\]]\s?| dot )(com|org|net|edu|gov|info|biz|io|gg|co|tv|ly|me|app|dev|xyz|site|online|link|chat|uk|us|de|fr|es|ru|cn|eu|ca|au|nl|br)\b/iu

export function checkText(text: string): Refusal | undefined {
  const plain = text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replaceAll('。', '.')
  if (LINK.test(plain)) return refusal('not-allowed', phrase('Links and addresses cannot be sent here.'))
  if (isRude(plain))
    return refusal('not-allowed', phrase('That has a word in it that is not kind. Say it another way.'))
}

export function mutingOf(member: Row<'clubMembers'> | undefined): { until: number; reason: string } | null {
  return member && member.mutedUntil > Date.now() ? { until: member.mutedUntil, reason: member.reason } : null
}

export function checkVoice(member: Row<'clubMembers'> | undefined): Refusal | undefined {
  const muted = mutingOf(member)
  return muted
    ? refusal(
        'not-allowed',
        phrase('A leader has muted you for now. The reason is: {reason}', { reason: muted.reason }),
      )
    : undefined
}
