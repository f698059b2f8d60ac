'use client'
import { useEffect, useState, type ReactNode } from 'react'
import { WithGame } from '@/components/session/WithGame'
import { LinkButton } from '@/components/ui/Button'
import { FileButton } from '@/components/ui/FileButton'
import { fullScreen } from '@/components/ui/layout'
import { Notice } from '@/components/ui/Notice'
import { FILE_TOO_LARGE, readGameFile } from '@/lib/arcade/saved-games/game-file'
import { isRefusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { t, worded } from '@/lib/language/words'
import { textOf } from './game-files'
import { forgetHanded, handedTo } from './hand-over'
import { Replayed } from './Replayed'

function Chooser({ refused, onFile }: { refused: Refusal | null; onFile(file: File): void }): ReactNode {
  return (
    <Notice
      picture={refused ? 'thinking-face' : 'film-frames'}
      title={refused ? t('That game did not open') : t('Watch a saved game')}
      text={
        refused ? (
          <span role="alert">{worded(refused.message)}</span>
        ) : (
          t('Step through it, or play on from any move.')
        )
      }
    >
      <FileButton
        picture="open-file-folder"
        accept=".json,application/json"
        look="solid"
        size="large"
        onFile={onFile}
      >
        {t('Choose a file')}
      </FileButton>
      <LinkButton href="/">{t('Home')}</LinkButton>
    </Notice>
  )
}

/** Plays a file in the browser. Nothing of it is sent or stored. */
export function FileReplay(): ReactNode {
  const [file, setFile] = useState(() => {
    const handed = handedTo('/replay')
    return handed === null ? null : readGameFile(handed)
  })
  useEffect(() => forgetHanded('/replay'), [])
  const choose = (chosen: File): void =>
    void textOf(chosen).then(
      (text) => setFile(readGameFile(text)),
      (error: unknown) => setFile(isRefusal(error) ? error : FILE_TOO_LARGE),
    )
  return (
    <div className={fullScreen}>
      {file?.ok ? (
        <WithGame name={file.game}>
          {(game) => (
            <Replayed
              game={game}
              source={file}
              refused={(reason) => <Chooser refused={reason} onFile={choose} />}
            />
          )}
        </WithGame>
      ) : (
        <Chooser refused={file} onFile={choose} />
      )}
    </div>
  )
}
