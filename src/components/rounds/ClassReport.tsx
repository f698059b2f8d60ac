'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { plate } from '@styled/recipes'
import { Words } from '@/components/questions/Words'
import { Button } from '@/components/ui/Button'
import { Choices } from '@/components/ui/Choices'
import { download } from '@/components/ui/download'
import { rich } from '@/components/ui/rich'
import { percentage } from '@/lib/arcade/game/result'
import { phrase } from '@/lib/language/phrase'
import { t, worded, wordedLabels } from '@/lib/language/words'
import { shownText } from '@/lib/questions/shown'
import { promptWords, shownRightWords } from '@/lib/questions/wording'
import { pupilTable, questionTable, type Report } from '@/lib/arcade/rounds/report'
import { isScored } from '@/lib/questions/question'
import { OwnAnswers } from './OwnAnswers'

const VIEWS = [
  { value: 'question', label: phrase('By question') },
  { value: 'pupil', label: phrase('By pupil') },
] as const

const list = css({
  display: 'grid',
  gap: '0.3em',
  textAlign: 'start',
  lineHeight: 'snug',
  overflowWrap: 'anywhere',
})
const card = cx(plate(), css({ px: '0.7em', py: '0.4em' }))
const line = css({
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'space-between',
  gap: '0.8em',
  minH: '32px',
})

function Share({ right, asked }: { right: number; asked: number }): ReactNode {
  const share = percentage(right, asked)
  return (
    <span
      data-tint={share >= 75 ? 'green' : share >= 50 ? 'gold' : 'red'}
      className={css({ flexShrink: 0, w: '5em', color: 'tint.ink', fontWeight: 'black', textAlign: 'end' })}
    >
      {t('{right} of {asked}', { right, asked })}
      <span
        className={css({
          display: 'block',
          h: '0.35em',
          bg: 'line',
          borderRadius: 'full',
          overflow: 'hidden',
        })}
      >
        <span
          className={css({ display: 'block', h: 'full', bg: 'tint.solid' })}
          style={{ width: `${share}%` }}
        />
      </span>
    </span>
  )
}

function ByQuestion({ questions }: Report): ReactNode {
  return questions
    .filter(({ question }) => isScored(question))
    .map((row) => (
      <li key={row.number} className={card}>
        <div className={line}>
          {row.question.picture && (
            <img
              src={row.question.picture}
              alt=""
              className={css({ boxSize: '3em', objectFit: 'contain' })}
            />
          )}
          <div className={css({ flex: '1' })}>
            <p className={css({ fontWeight: 'black' })}>
              {row.number}.{' '}
              <bdi>
                <Words text={shownText(promptWords(row.question), row.question)} />
              </bdi>
            </p>
            <p className={css({ color: 'muted', fontSize: '0.85em' })}>
              {rich('Answer: {answer}', {
                answer: (
                  <bdi>
                    <Words text={shownRightWords(row.question)} />
                  </bdi>
                ),
              })}
              {row.commonMistake && (
                <>
                  ·{' '}
                  {rich('{count} said {answer}', {
                    count: row.commonMistake.count,
                    answer: (
                      <bdi>
                        <Words text={shownText(row.commonMistake.words, row.question)} />
                      </bdi>
                    ),
                  })}
                  {row.commonMistake.name && ` (${worded(row.commonMistake.name)})`}
                </>
              )}
            </p>
          </div>
          <Share {...row} />
        </div>
      </li>
    ))
}

function ByPupil({ pupils, questions }: Report): ReactNode {
  const [opened, setOpened] = useState<string | null>(null)
  return pupils.map((row) => {
    const { playerId, name } = row.seat
    return (
      <li key={playerId} className={card}>
        <button
          type="button"
          aria-expanded={opened === playerId}
          className={`${line} ${css({ w: 'full', minH: '44px!', cursor: 'pointer' })}`}
          onClick={() => setOpened(opened === playerId ? null : playerId)}
        >
          <span className={css({ textAlign: 'start' })}>
            <bdi className={css({ fontWeight: 'black' })}>{name}</bdi>{' '}
            <span className={css({ color: 'muted', fontSize: '0.85em' })}>{worded(row.note)}</span>
          </span>
          <Share {...row} />
        </button>
        {opened === playerId && (
          <OwnAnswers questions={questions.map(({ question }) => question)} sheet={row.sheet} />
        )}
      </li>
    )
  })
}

/** For the host alone. */
export function ClassReport({ title, report }: { title: string; report: Report }): ReactNode {
  const [by, setBy] = useState<(typeof VIEWS)[number]['value']>('question')
  const save = async (): Promise<void> => {
    const { csvName, toCsv } = await import('@/lib/csv')
    download(
      csvName(by === 'pupil' ? t('{title} by pupil', { title }) : t('{title} by question', { title })),
      'text/csv',
      toCsv((by === 'pupil' ? pupilTable : questionTable)(report)),
    )
  }
  return (
    <section aria-label={t('Report')} className={css({ display: 'grid', gap: '0.5em' })}>
      <div
        className={css({
          display: 'flex',
          flexWrap: 'wrap',
          alignItems: 'end',
          justifyContent: 'space-between',
          gap: '2',
          textAlign: 'start',
        })}
      >
        <Choices legend={t('Report')} choices={wordedLabels(VIEWS)} value={by} onChange={setBy} />
        <Button picture="bar-chart" onClick={save}>
          {t('Download for a spreadsheet')}
        </Button>
      </div>
      <ol className={list}>{by === 'pupil' ? <ByPupil {...report} /> : <ByQuestion {...report} />}</ol>
    </section>
  )
}
