'use client'
import { Component, useEffect, useState, type ReactNode } from 'react'
import { Button } from '@/components/ui/Button'
import { Notice } from '@/components/ui/Notice'
import { t } from '@/lib/language/words'
import { useSession, useTable } from './table'

function WayBack({ onRetry }: { onRetry(): void }): ReactNode {
  const { mode, maySteer, send, exit } = useTable()
  // The screen gets another try with each change to the game.
  const { revision } = useSession('revision')
  const [brokeAt] = useState(revision)
  useEffect(() => void (revision !== brokeAt && onRetry()))
  return (
    <Notice
      picture="adhesive-bandage"
      title={t("This game's screen broke")}
      text={t('Nothing is lost, and the others can play on.')}
    >
      {mode !== 'projector' && (
        <>
          <Button look="solid" icon="again" onClick={onRetry}>
            {t('Try again')}
          </Button>
          {maySteer && <Button onClick={() => send({ type: 'GO_TO_SETUP' })}>{t('Back to setup')}</Button>}
          <Button onClick={exit}>{t('Home')}</Button>
        </>
      )}
    </Notice>
  )
}

/** Keeps a crash in a game's own components from taking the page, and the room, with it. */
export class CrashGuard extends Component<{ children: ReactNode }, { crashed: boolean }> {
  override state = { crashed: false }

  static getDerivedStateFromError(): { crashed: boolean } {
    return { crashed: true }
  }

  override render(): ReactNode {
    return this.state.crashed ? (
      <WayBack onRetry={() => this.setState({ crashed: false })} />
    ) : (
      this.props.children
    )
  }
}
