'use client'
import { useMutation, useQuery, type UseMutationResult, type UseQueryResult } from '@tanstack/react-query'
import { forgetLocalGames, tellOtherTabs } from '@/components/account/this-browser'
import { api } from '@/components/data/api'
import { sendUploads } from '@/lib/arcade/hot-seat/uploads'
import { ClassApi } from '@/lib/classes/class-api'
import type { DeviceUser } from '@/lib/classes/views'

const LOOK_FOR_ROOM_MS = 3000

export const classApi = new ClassApi(api)

/** A pupil's device keeps asking, to hear when the class room opens. */
export function useDeviceUser(): UseQueryResult<DeviceUser> {
  return useQuery({
    queryKey: ['device user'],
    queryFn: () => classApi.deviceUser(),
    refetchInterval: ({ state }) => Boolean(state.data?.pupil) && LOOK_FOR_ROOM_MS,
  })
}

export function useIsPupil(): boolean {
  return Boolean(useDeviceUser().data?.pupil)
}

/** Puts the device in other hands. A whole new page is loaded, so that nothing of the last user stays in memory. */
export function useHandOver<Input = void>(
  change: (input: Input) => Promise<unknown>,
  destination: string,
): UseMutationResult<void, Error, Input> {
  return useMutation({
    async mutationFn(input: Input) {
      await sendUploads()
      await change(input)
      forgetLocalGames()
      tellOtherTabs()
      location.replace(destination)
    },
  })
}
