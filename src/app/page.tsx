import type { ReactNode } from 'react'
import { Home } from '@/components/home/Home'
import { Catalog } from '@/lib/arcade/catalog'
import { validators } from '@/lib/arcade/validators'

export default function HomePage(): ReactNode {
  return <Home games={new Catalog(validators).manifests} />
}
