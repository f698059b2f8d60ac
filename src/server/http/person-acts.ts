import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { phrase } from '@/lib/language/phrase'
import type { PersonAct } from '@/lib/owner/owner-api'
import type { User } from '../players/identity'
import { drawPassword } from '../secrets'
import type { Services } from '../services'

export const NO_SUCH_PERSON: Refusal = refusal(
  'not-found',
  phrase('That person is not in this arcade any more, or is a pupil.'),
)
const NO_PASSWORD = refusal('not-allowed', phrase('They do not sign in to this arcade with a password.'))
const OWN_PASSWORD = refusal('not-allowed', phrase('Change your own password under Account.'))
const NO_PIN = refusal(
  'not-allowed',
  phrase('Somebody with an account has no PIN. They take a device back by signing in.'),
)

interface Deed {
  /** For the log. */
  what: string
  run(services: Services, person: User): Promise<{ secret?: string } | Refusal>
}

const approving = (what: string, isGiven: boolean): Deed => ({
  what,
  run: ({ rules }, { id }) => rules.setApproved(id, isGiven).then(() => ({})),
})

/** What the owner can do for a grown-up. */
export const DEEDS: Record<PersonAct, Deed> = {
  password: {
    what: phrase('Reset a password'),
    async run({ accounts, owner }, person) {
      if (person.account?.provider !== 'password') return NO_PASSWORD
      // It would sign them out before they had read the new one.
      if (await owner.isOwner(person.id)) return OWN_PASSWORD
      const secret = drawPassword()
      await accounts.store.setPassword(person, secret)
      return { secret }
    },
  },
  pin: {
    what: phrase('Reset a device’s PIN'),
    run: async ({ keptGuests }, { id, account }) =>
      account ? NO_PIN : { secret: await keptGuests.pins.reset(id) },
  },
  'recovery-code': {
    what: phrase('Made a recovery code'),
    async run({ recovery }, person) {
      const made = await recovery.makeCode(person)
      return isRefusal(made) ? made : { secret: made.code }
    },
  },
  approve: approving(phrase('Approved a teacher'), true),
  disapprove: approving(phrase('Refused or took back an approval'), false),
}
