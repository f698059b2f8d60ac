import { classRoute } from '@/server/http/class-route'

export const DELETE = classRoute<{ id: string; staffId: string }>(
  ({ services, taught, params, userId }) => services.staff.remove(taught, params.staffId, userId),
  'helper',
)
