import { normalizeCode } from '@/lib/arcade/room/code'

export interface CodeProps {
  params: Promise<{ code: string }>
}

/** The room code in a page's address, tidied. One that cannot be a code is left for the server to refuse. */
export async function codeParam({ params }: CodeProps): Promise<string> {
  const { code } = await params
  const typed = new URLSearchParams(`code=${code}`).get('code') ?? ''
  return normalizeCode(typed) ?? typed.slice(0, 64)
}
