import { classRoute } from '@/server/http/class-route'

export const POST = classRoute<{ id: string; staffId: string }>(
  ({ services, taught, params }) => services.staff.handOver(taught, params.staffId),
  'lead',
)
