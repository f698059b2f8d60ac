'use client'
import { useMutation, useQueryClient, type UseMutationResult } from '@tanstack/react-query'
import { AccountApi } from '@/lib/arcade/client/account-api'
import { sendUploads } from '@/lib/arcade/hot-seat/uploads'
import { api } from '@/components/data/api'
import { forgetEverything, forgetLocalGames, tellOtherTabs } from './this-browser'

export const accountApi = new AccountApi(api)

export interface Typed {
  username: string
  password: string
}

/** All that was fetched before belongs to the user that this device was. */
function useChangeOfUser<Input>(
  mutationFn: (input: Input) => Promise<unknown>,
): UseMutationResult<unknown, Error, Input> {
  const client = useQueryClient()
  return useMutation({
    mutationFn,
    onSuccess() {
      void sendUploads()
      client.removeQueries({ type: 'inactive' })
      return client.invalidateQueries()
    },
  })
}

export function useSignUp(): UseMutationResult<unknown, Error, Typed> {
  return useChangeOfUser(({ username, password }: Typed) => accountApi.signUp(username, password))
}

export function useSignIn(): UseMutationResult<unknown, Error, Typed> {
  return useChangeOfUser(({ username, password }: Typed) =>
    accountApi.signIn(username, password).then(tellOtherTabs),
  )
}

export function useRecover(): UseMutationResult<unknown, Error, string> {
  return useChangeOfUser((code: string) => accountApi.recover(code).then(tellOtherTabs))
}

export function useSignOut(): UseMutationResult<unknown, Error, void> {
  return useChangeOfUser(async () => {
    // Sent by the next guest, they would count for nobody.
    await sendUploads()
    await accountApi.signOut()
    forgetLocalGames()
    tellOtherTabs()
  })
}

export function useErase(): UseMutationResult<unknown, Error, string | undefined> {
  return useChangeOfUser(async (password: string | undefined) => {
    await accountApi.erase(password)
    forgetEverything()
    tellOtherTabs()
  })
}
