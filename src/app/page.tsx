import type { ReactNode } from 'react'
import { Home } from '@/components/home/Home'
import { Catalog } from '@/lib/arcade/game/catalog'
import { validators } from '@/arcade-games/validators'
import { TOPICS } from '@/lib/questions/topics/registry'
import { summariesOf } from '@/lib/questions/topics/summary'

export default function HomePage(): ReactNode {
  return <Home games={new Catalog(validators).manifests} topics={summariesOf(TOPICS)} />
}
