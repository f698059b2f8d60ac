/** A font size in `em` that falls from `most` to `least` as a text grows past `comfortable` characters. */
export function sizeFor(length: number, comfortable: number, most: number, least: number): string {
  return `${Math.max(least, most * Math.min(1, Math.sqrt(comfortable / Math.max(1, length)))).toFixed(2)}em`
}
