import type { GroupRecord } from '@/lib/classes/groups'
import type { Face } from '@/lib/classes/views'
import { reportOn, type SubjectReport } from '@/lib/questions/record/report'
import { TOPICS } from '@/lib/questions/topics/registry'
import { mapInPieces } from '../pieces'
import type { AnswerRecord } from '../record/answer-record'

async function reportFor(
  record: AnswerRecord,
  playerId: string,
  subject: string,
): Promise<SubjectReport | null> {
  const known = await record.knowledgeIn(playerId, subject)
  return known ? reportOn(subject, known, TOPICS.get(subject), Date.now()) : null
}

/** Without a subject, only the list of them. */
export async function groupRecord(
  record: AnswerRecord,
  members: Face[],
  asked: string | null,
): Promise<GroupRecord> {
  const examples = await record.subjectsOf(members.map(({ id }) => id))
  const subject = examples.find((example) => example.subject === asked)?.subject
  const found = await mapInPieces(examples, 1, async ([example]) => {
    const known = example && (await record.knowledgeIn(example.playerId, example.subject))
    return known ? [{ subject: example.subject, title: known.title, lastAt: known.lastAt }] : []
  })
  const rows = await mapInPieces(subject ? members : [], 1, async ([face]) =>
    face && subject ? [{ ...face, report: await reportFor(record, face.id, subject) }] : [],
  )
  return {
    subjects: found.sort((a, b) => b.lastAt - a.lastAt).map(({ subject, title }) => ({ subject, title })),
    rows,
  }
}

export async function subjectsOfOne(record: AnswerRecord, playerId: string): Promise<SubjectReport[]> {
  const subjects = await record.knowledgeOf(playerId)
  return [...subjects].map(([subject, known]) => reportOn(subject, known, TOPICS.get(subject), Date.now()))
}
