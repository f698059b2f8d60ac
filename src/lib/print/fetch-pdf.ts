import { OFFLINE } from '@/lib/arcade/client/request'
import { isRefusal, RefusalError, type Refusal } from '@/lib/arcade/protocol/refusal'

/** Pages. `total` is 0 while the job waits for its turn. */
export interface Progress {
  done: number
  total: number
}

export interface Pdf {
  bytes: Uint8Array<ArrayBuffer>
  notes: string[]
}

/** A print route answers with lines of JSON. After the one that has `length` come the file's bytes. */
export type PrintLine = Progress | Refusal | { length: number; notes: string[] }

interface Options {
  onProgress?(progress: Progress): void
  signal?: AbortSignal
  /** Outside a browser, the identity has to be carried by hand. */
  cookie?: string
}

const NEWLINE = 10

async function readPdf(body: ReadableStream<Uint8Array>, { onProgress }: Options): Promise<Pdf> {
  const reader = body.getReader()
  const text = new TextDecoder()
  let line = ''
  let pdf: Pdf | undefined
  let filled = 0
  for (let read = await reader.read(); read.value; read = await reader.read()) {
    let chunk = read.value
    while (!pdf && chunk.length > 0) {
      const end = chunk.indexOf(NEWLINE) + 1 || chunk.length
      line += text.decode(chunk.subarray(0, end), { stream: true })
      chunk = chunk.subarray(end)
      if (!line.endsWith('\n')) break
      const said: PrintLine = JSON.parse(line)
      line = ''
      if (isRefusal(said)) throw new RefusalError(said)
      if ('length' in said) pdf = { bytes: new Uint8Array(said.length), notes: said.notes }
      else onProgress?.(said)
    }
    pdf?.bytes.set(chunk, filled)
    filled += chunk.length
  }
  if (pdf?.bytes.length !== filled) throw new RefusalError(OFFLINE)
  return pdf
}

/** Asks a print route for its PDF. A no, or an answer that is cut short, rejects with a `RefusalError`. */
export async function fetchPdf(url: string, settings: unknown, options: Options = {}): Promise<Pdf> {
  const { signal, cookie } = options
  try {
    const headers = { 'content-type': 'application/json', ...(cookie && { cookie }) }
    const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify(settings), signal })
    if (response.ok && response.body) return await readPdf(response.body, options)
    throw await response.json()
  } catch (error) {
    throw new RefusalError(isRefusal(error) ? error : OFFLINE)
  }
}
