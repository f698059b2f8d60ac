/** "1 point", "2 points". A noun that does not just take an s names its own `plural`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? noun : plural}`
}
