/** From the least. A helper runs lessons and sees no marks. The lead alone invites, archives and deletes. */
const STAFF_ROLES = ['helper', 'teacher', 'lead'] as const
export type StaffRole = (typeof STAFF_ROLES)[number]

export const isAtLeast = (role: StaffRole, least: StaffRole): boolean =>
  STAFF_ROLES.indexOf(role) >= STAFF_ROLES.indexOf(least)

/** An invitation, and once it is accepted the place that it gives. */
export interface Colleague {
  id: string
  name: string
  role: Exclude<StaffRole, 'lead'>
  expiresAt: number | null
  /** Null once it is accepted. */
  link: string | null
}
