import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { QrCode } from '@/components/ui/QrCode'
import { rich } from '@/components/ui/rich'
import type { ClubView } from '@/lib/clubs/views'
import { t } from '@/lib/language/words'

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
        <QrCode text={joinUrl} label={t('The link that joins the club')} />
      </div>
      <p
        className={css({
          color: 'muted',
          '& b': { display: 'block', fontSize: '1.25em', fontWeight: 'black', color: 'ink' },
        })}
      >
        {rich('Scan, or go to <b>{host}/clubs</b> and type {code}', {
          b: <b />,
          host: new URL(joinUrl).host,
          code: <b>{code}</b>,
        })}
      </p>
    </div>
  )
}
