import { expect, test } from 'vitest'
import { Server } from './support/server'

test('the workbench is not served in production', async () => {
  const server = new Server({})
  try {
    await server.start()
    const statusOf = async (path: string) => (await fetch(server.url + path)).status
    expect([await statusOf('/arcade/matching'), await statusOf('/workbench/matching')]).toEqual([200, 404])
  } finally {
    await server.dispose()
  }
})
