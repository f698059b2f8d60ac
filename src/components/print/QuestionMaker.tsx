'use client'
import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { useMemo, useState, type ReactNode } from 'react'
import { api } from '@/components/data/api'
import { SourceFields } from '@/components/questions/SourceFields'
import { Button } from '@/components/ui/Button'
import { Choices, fieldLabel } from '@/components/ui/Choices'
import { NumberBox } from '@/components/ui/NumberBox'
import { Toggle } from '@/components/ui/Toggle'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { isRefusal, refusal, type Refusal } from '@/lib/arcade/protocol/refusal'
import { csvName } from '@/lib/csv'
import { phrase } from '@/lib/language/phrase'
import { t } from '@/lib/language/words'
import { newSeed } from '@/lib/print/mulberry32'
import { drawSchema, type Draw, type QuestionSet } from '@/lib/print/printed-questions'
import type { Printout } from '@/lib/print/shapes'
import type { Typesetter } from '@/lib/print/typesetter'
import { sourceSchema, type Source } from '@/lib/questions/source'
import { decksIn } from '@/lib/questions/source-parts'
import { DownloadPdf } from './DownloadPdf'
import { Maker } from './Maker'
import { useSavedSettings, type SavedSettings } from './use-saved-settings'

const DRAWING = refusal('ignored', phrase('The questions are on their way.'))

const newDraw = (): Draw =>
  drawSchema.parse({ source: { kind: 'topic', topic: 'times-tables', level: 1 }, seed: newSeed() })

/** A deck's page and an assignment lead here with their own questions. */
function linkedSource(): Source | null {
  const query = new URLSearchParams(location.search)
  const id = query.get('deck')
  try {
    return id ? { kind: 'deck', id } : sourceSchema.parse(JSON.parse(query.get('source') ?? ''))
  } catch {
    return null
  }
}

/** Sheets and cards share it, so that either can be made of the other's questions. */
function useDraw(): SavedSettings<Draw> {
  const saved = useSavedSettings('questions', newDraw, (draw) => drawSchema.safeParse(draw).success)
  const [linked, setLinked] = useState(linkedSource)
  const settings: Draw = linked ? { ...saved.settings, source: linked } : saved.settings
  return {
    ...saved,
    settings,
    change(changes) {
      setLinked(null)
      saved.change({ ...settings, ...changes })
    },
    reset() {
      setLinked(null)
      saved.reset()
    },
  }
}

function DrawFields({ settings: draw, change }: SavedSettings<Draw>): ReactNode {
  return (
    <>
      <SourceFields source={draw.source} onChange={(source) => source && change({ source })} />
      <div>
        <span className={fieldLabel}>{t('Questions')}</span>
        <NumberBox
          label={t('Questions')}
          value={draw.count}
          min={1}
          max={LIMITS.printedQuestions}
          onChange={(count) => change({ count })}
        />
      </div>
      <Choices<Draw['answerBy']>
        legend={t('Where either would do, pupils')}
        choices={[
          { value: 'type', label: t('Write the answer') },
          { value: 'choose', label: t('Choose it') },
        ]}
        value={draw.answerBy}
        onChange={(answerBy) => change({ answerBy })}
      />
      {decksIn(draw.source).length > 0 && (
        <Toggle
          label={t('Mix the questions up')}
          checked={draw.shuffles}
          onChange={(shuffles) => change({ shuffles })}
        />
      )}
    </>
  )
}

interface QuestionMakerProps<Form> {
  /** The route that makes the PDF. */
  url: string
  type: Typesetter
  form: SavedSettings<Form>
  /** Not made afresh at each render. */
  layOut(set: QuestionSet, form: Form, type: Typesetter): Printout | Refusal
  adviceFor?(printout: Printout | Refusal): string | undefined
  isTwoSided?: boolean
  /** The fields of the layout. */
  children: ReactNode
}

/** Questions from any source, beside their preview. */
export function QuestionMaker<Form extends object>(props: QuestionMakerProps<Form>): ReactNode {
  const { url, type, form, layOut, adviceFor, isTwoSided, children } = props
  const drawing = useDraw()
  const draw = drawing.settings
  const { data, error, isFetching } = useQuery({
    queryKey: ['printed-questions', draw],
    queryFn: () => api.identify().then(() => api.call<QuestionSet>('/api/print/questions', { body: draw })),
    placeholderData: keepPreviousData,
    gcTime: 0,
  })
  const printout = useMemo(
    () =>
      error ? refusal('bad-settings', error.message) : data ? layOut(data, form.settings, type) : DRAWING,
    [data, error, form.settings, layOut, type],
  )
  const reset = (): void => {
    drawing.reset()
    form.reset()
  }
  return (
    <Maker
      {...{ printout, type, isTwoSided }}
      saved={{ saveState: form.saveState === 'untouched' ? drawing.saveState : form.saveState, reset }}
      advice={adviceFor?.(printout)}
      actions={
        <>
          <Button icon="again" onClick={() => drawing.change({ seed: newSeed() })}>
            {t('New questions')}
          </Button>
          <DownloadPdf
            url={url}
            settings={{ ...form.settings, draw }}
            fileName={csvName(data?.title ?? '').replace(/csv$/, 'pdf')}
            disabled={isRefusal(printout) || isFetching}
            known={isRefusal(printout) ? [] : printout.notes}
          />
        </>
      }
    >
      <DrawFields {...drawing} />
      {children}
    </Maker>
  )
}
