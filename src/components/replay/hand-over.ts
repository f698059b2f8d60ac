/** A saved game's text on its way from one page to the next. Pages share it as long as the tab is not reloaded. */
const waiting = new Map<string, string>()

export const handOver = (path: string, file: string): void => void waiting.set(path, file)

export const handedTo = (path: string): string | null => waiting.get(path) ?? null

export const forgetHanded = (path: string): void => void waiting.delete(path)
