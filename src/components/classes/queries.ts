'use client'
import {
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from '@tanstack/react-query'
import { api } from '@/components/data/api'
import { classApi } from '@/components/pupil/device-user'
import { GroupApi } from '@/lib/classes/group-api'
import type { BoardRow, GroupRecord, ReportRow } from '@/lib/classes/groups'
import { toldApart } from '@/lib/classes/namesakes'
import type { ClassSummary, ClassView } from '@/lib/classes/views'
import type { PupilDetail } from '@/lib/practice/adult-view'
import type { PracticeSettings } from '@/lib/practice/settings'
import { StaffApi } from '@/lib/classes/staff-api'

const LIVE_MS = 1000
const REPORT_MS = 10_000
/** Starts every key here, so that one change refreshes whatever is on the screen. */
export const TEACHING = 'teaching'

export const groupApi = new GroupApi(api)
export const staffApi = new StaffApi(api)

export function useTeaching<Data>(
  key: string[],
  queryFn: () => Promise<Data>,
  refetchInterval?: number,
): UseQueryResult<Data> {
  return useQuery({ queryKey: [TEACHING, ...key], queryFn, refetchInterval, gcTime: 0 })
}

export function useClasses(): UseQueryResult<ClassSummary[]> {
  return useTeaching(['classes'], () => classApi.list())
}

/** The classes that can be taught today. A pupil has none. */
export function useLiveClasses(): ClassSummary[] {
  return useClasses().data?.filter(({ isArchived }) => !isArchived) ?? []
}

export function useClass(id: string): UseQueryResult<ClassView> {
  return useTeaching(['class', id], () => classApi.view(id))
}

export function useBoard(groupId: string, everyMs = LIVE_MS): UseQueryResult<BoardRow[]> {
  return useTeaching(['board', groupId], () => groupApi.board(groupId).then(toldApart), everyMs)
}

export function useReport(groupId: string): UseQueryResult<ReportRow[]> {
  return useTeaching(['report', groupId], () => groupApi.report(groupId).then(toldApart), REPORT_MS)
}

export function useRecord(groupId: string, subject: string): UseQueryResult<GroupRecord> {
  const read = async (): Promise<GroupRecord> => {
    const { subjects, rows } = await groupApi.record(groupId, subject)
    return { subjects, rows: toldApart(rows) }
  }
  return useTeaching(['record', groupId, subject], read, REPORT_MS)
}

export function useGroupSettings(groupId: string): UseQueryResult<PracticeSettings[]> {
  return useTeaching(['settings', groupId], () => groupApi.settings(groupId))
}

export function useDetail(playerId: string): UseQueryResult<PupilDetail> {
  return useTeaching(['detail', playerId], () => groupApi.detail(playerId), LIVE_MS)
}

/** Changes are sent in the order that they were made, and each is pending until the screen shows it. */
export function useChange<Input = void, Output = unknown>(
  mutationFn: (input: Input) => Promise<Output>,
): UseMutationResult<Output, Error, Input> {
  const client = useQueryClient()
  return useMutation({
    mutationFn,
    scope: { id: TEACHING },
    onSuccess: () => client.invalidateQueries({ queryKey: [TEACHING] }),
  })
}
