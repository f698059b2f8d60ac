// Chrome before 110 and Firefox before 115 lack these three.
const METHODS: ThisType<unknown[]> & Pick<unknown[], 'toSorted' | 'toReversed' | 'with'> = {
  toSorted(compare) {
    return [...this].sort(compare)
  },
  toReversed() {
    return [...this].reverse()
  },
  with(index, value) {
    return Object.assign([...this], { [index < 0 ? this.length + index : index]: value })
  },
}

for (const [name, value] of Object.entries(METHODS))
  if (!(name in []))
    Object.defineProperty(Array.prototype, name, { value, writable: true, configurable: true })

export {}
