'use client'
import type { ReactNode } from 'react'
import { Button } from '@/components/ui/Button'
import { Notice } from '@/components/ui/Notice'
import { ErrorText } from '@/components/ui/TextField'
import { REPORT_REASONS, type Face } from '@/lib/clubs/views'
import { t, worded } from '@/lib/language/words'
import { DialogButton } from './DialogButton'
import { rows } from './pieces'
import { useMemberAct } from './queries'
import { REPORT_WORDS } from './wording'

interface ReportProps {
  clubId: string
  playerId: string
  about: Face
  matchId?: string
  messageId?: string
}

function Reasons({ clubId, about, ...rest }: ReportProps): ReactNode {
  const send = useMemberAct(clubId)
  if (send.isSuccess)
    return (
      <Notice
        picture="shield"
        title={t('Thank you')}
        text={t('A leader will look at it. The other player is not told.')}
      />
    )
  return (
    <div className={rows}>
      {REPORT_REASONS.map((reason) => (
        <Button
          key={reason}
          onClick={() => send.mutate({ type: 'REPORT', otherId: about.id, reason, ...rest })}
        >
          {worded(REPORT_WORDS[reason])}
        </Button>
      ))}
      <ErrorText error={send.error} />
    </div>
  )
}

export function ReportButton(props: ReportProps): ReactNode {
  return (
    <DialogButton
      look="ghost"
      icon="flag"
      size={props.messageId ? 'icon' : 'small'}
      label={t('Tell a leader')}
      heading={t('Tell a leader about {name}', { name: props.about.name })}
    >
      {() => <Reasons {...props} />}
    </DialogButton>
  )
}
