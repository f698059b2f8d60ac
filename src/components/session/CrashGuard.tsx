'use client'
import { Component, type ReactNode } from 'react'
import { Button } from '@/components/ui/Button'
import { Notice } from '@/components/ui/Notice'
import { useTable } from './table'

function WayBack({ onRetry }: { onRetry(): void }): ReactNode {
  const { mode, maySteer, send, exit } = useTable()
  return (
    <Notice
      picture="adhesive-bandage"
      title="This game's screen broke"
      text="Nothing is lost, and the others can play on."
    >
      {mode !== 'projector' && (
        <>
          <Button look="solid" icon="again" onClick={onRetry}>
            Try again
          </Button>
          {maySteer && <Button onClick={() => send({ type: 'GO_TO_SETUP' })}>Back to setup</Button>}
          <Button onClick={exit}>Home</Button>
        </>
      )}
    </Notice>
  )
}

interface CrashGuardProps {
  /** The screen gets another try whenever this changes. */
  retryOn: unknown
  children: ReactNode
}

/** Keeps a crash in a game's own components from taking the page, and the room, with it. */
export class CrashGuard extends Component<CrashGuardProps, { crashed: boolean }> {
  override state = { crashed: false }

  static getDerivedStateFromError(): { crashed: boolean } {
    return { crashed: true }
  }

  override componentDidUpdate({ retryOn }: CrashGuardProps): void {
    if (this.state.crashed && retryOn !== this.props.retryOn) this.setState({ crashed: false })
  }

  override render(): ReactNode {
    return this.state.crashed ? (
      <WayBack onRetry={() => this.setState({ crashed: false })} />
    ) : (
      this.props.children
    )
  }
}
