import { onTestFinished, vi } from 'vitest'
import { LIMITS } from '@/lib/arcade/protocol/limits'

/** Until the test ends. */
export function lowerLimit(name: keyof typeof LIMITS, to: number) {
  const limit = vi.spyOn(LIMITS, name, 'get').mockReturnValue(to as never)
  onTestFinished(() => limit.mockRestore())
}
