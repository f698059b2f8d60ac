import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { BenchScreen } from '@/components/workbench/BenchScreen'
import { Workbench } from '@/components/workbench/Workbench'
import { validators } from '@/arcade-games/validators'

export const metadata = { title: 'Workbench' }

interface Props {
  params: Promise<{ game: string }>
  searchParams: Promise<{ screen?: string }>
}

/** With `screen`, it is one of the frames inside the workbench. */
export default async function WorkbenchPage({ params, searchParams }: Props): Promise<ReactNode> {
  const [{ game }, { screen }] = await Promise.all([params, searchParams])
  if (!Object.hasOwn(validators, game)) notFound()
  return screen ? <BenchScreen name={game} screen={screen} /> : <Workbench name={game} />
}
