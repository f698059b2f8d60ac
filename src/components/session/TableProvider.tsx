'use client'
import { useCallback, useState, type ReactNode } from 'react'
import { Toast } from '@/components/ui/Toast'
import { refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { TableContext, type Table } from './table'

type TableProviderProps = Omit<Table, 'send' | 'lastError' | 'showError' | 'clearError'> & {
  children: ReactNode
}

/** Connects the screens inside it to a session, and shows why a move was refused. */
export function TableProvider({ children, ...table }: TableProviderProps): ReactNode {
  const { connection } = table
  const [lastError, setLastError] = useState<Refusal | null>(null)
  const clearError = useCallback(() => setLastError(null), [])
  const showError = useCallback(({ code, message }: Refusal) => {
    if (code !== 'ignored') setLastError(refusal(code, message))
  }, [])
  const send = useCallback<Table['send']>(
    async (move) => {
      const answer = await connection.send(move)
      if (!answer.ok) showError(answer)
      return answer
    },
    [connection, showError],
  )
  return (
    <TableContext value={{ ...table, send, lastError, showError, clearError }}>
      {children}
      {lastError && <Toast reason={lastError} onDone={clearError} />}
    </TableContext>
  )
}
