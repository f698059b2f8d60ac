import { headers } from 'next/headers'
import type { ReactNode } from 'react'
import { Home } from '@/components/home/Home'
import type { Visitor } from '@/components/home/OwnPart'
import { TOPICS } from '@/lib/questions/topics/registry'
import { summariesOf } from '@/lib/questions/topics/summary'
import { currentServices } from '@/server/published-services'
import type { Services } from '@/server/services'

async function visitorWith(
  { identity, classes, assignments }: Services,
  cookie: string | null,
): Promise<Visitor> {
  const user = await identity.userOf(cookie)
  if (!user || user.isPupil) return user ? 'pupil' : 'anybody'
  if ((await classes.list(user.id)).some(({ isArchived }) => !isArchived)) return 'teacher'
  return (await assignments.store.of({ classId: null, parentId: user.id })).length > 0 ? 'parent' : 'anybody'
}

export default async function HomePage(): Promise<ReactNode> {
  const cookie = (await headers()).get('cookie')
  const services = currentServices()
  // Games on one screen need no database, so the page still opens while that is away.
  const visitor = await visitorWith(services, cookie).catch(() => 'anybody' as const)
  return <Home games={services.catalog.manifests} topics={summariesOf(TOPICS)} visitor={visitor} />
}
