'use client'
import { useEffect, useState, type ComponentProps, type ReactNode } from 'react'
import { RoomTable } from '@/components/room/RoomTable'
import { useRoomConnection } from '@/components/room/WithRoom'
import { Loading } from '@/components/ui/Notice'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { t } from '@/lib/language/words'

const RETRY_MS = 700

type TableViewProps = Omit<ComponentProps<typeof RoomTable>, 'connection'> & { code: string }

function Attempt({ code, onMissing, ...table }: TableViewProps & { onMissing(): void }): ReactNode {
  const connection = useRoomConnection(code, table.mode === 'projector')
  const isMissing = isRefusal(connection)
  useEffect(() => {
    const timer = isMissing ? setTimeout(onMissing, RETRY_MS) : undefined
    return () => clearTimeout(timer)
  }, [isMissing, onMissing])
  return !connection || isRefusal(connection) ? (
    <Loading what={t('Laying the table')} />
  ) : (
    <RoomTable connection={connection} {...table} />
  )
}

/** Connects to one table. The room names a table a moment before it is there, so a missing one is tried again. */
export function TableView(props: TableViewProps): ReactNode {
  const [tries, setTries] = useState(0)
  const [onMissing] = useState(() => () => setTries((count) => count + 1))
  return <Attempt key={`${props.code} ${tries}`} {...props} onMissing={onMissing} />
}
