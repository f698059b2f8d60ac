'use client'
import { ArcadeApi, type Me } from '@/lib/arcade/client/arcade-api'
import type { RequestOptions } from '@/lib/arcade/client/request'
import { isRefusal } from '@/lib/arcade/protocol/refusal'

/** Makes the browser a guest the first time that the server asks who it is. */
class BrowserApi extends ArcadeApi {
  #identifying: Promise<Me> | null = null
  #identified: Promise<unknown> | null = null

  /** Calls that overlap share one request, or each would make a guest of its own. */
  override identify(): Promise<Me> {
    return (this.#identifying ??= new ArcadeApi().identify().finally(() => (this.#identifying = null)))
  }

  override async call<Reply>(path: string, options?: RequestOptions): Promise<Reply> {
    await (this.#identified ??= this.identify().catch(() => null))
    return super.call<Reply>(path, options).catch(async (error: unknown) => {
      if (!isRefusal(error) || error.code !== 'no-identity') throw error
      await this.identify()
      return super.call<Reply>(path, options)
    })
  }
}

export const api: ArcadeApi = new BrowserApi()
