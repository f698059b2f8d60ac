import type { ReactNode } from 'react'
import { Home } from '@/components/home/Home'
import { Catalog } from '@/lib/arcade/game/catalog'
import { validators } from '@/arcade-games/validators'

export default function HomePage(): ReactNode {
  return <Home games={new Catalog(validators).manifests} />
}
