import { findChapter } from '@/server/clubs/studies'
import { studyRoute } from '@/server/http/club-route'

export const GET = studyRoute<{ id: string; chapterId: string }>('members', ({ services, found, params }) =>
  findChapter(services, found, params.chapterId),
)
