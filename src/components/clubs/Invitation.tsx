import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { QrCode } from '@/components/ui/QrCode'
import type { ClubView } from '@/lib/clubs/views'

/** As large as the text around it makes it. */
export function Invitation({ desk: { code, joinUrl } }: { desk: NonNullable<ClubView['desk']> }): ReactNode {
  return (
    <div
      className={css({
        display: 'flex',
        flexWrap: 'wrap',
        alignItems: 'center',
        justifyContent: 'center',
        gap: '1em',
      })}
    >
      <div className={css({ w: '9em' })}>
        <QrCode text={joinUrl} label="The link that joins the club" />
      </div>
      <p
        className={css({
          color: 'muted',
          '& b': { display: 'block', fontSize: '1.25em', fontWeight: 'black', color: 'ink' },
        })}
      >
        Scan, or go to <b>{new URL(joinUrl).host}/clubs</b> and type <b>{code}</b>
      </p>
    </div>
  )
}
