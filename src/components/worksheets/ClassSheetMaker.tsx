'use client'
import { useMemo, type ReactNode } from 'react'
import { css } from '@styled/css'
import { useReport } from '@/components/classes/queries'
import { DownloadPdf } from '@/components/print/DownloadPdf'
import { Maker, WithTypesetter } from '@/components/print/Maker'
import { useSavedSettings } from '@/components/print/use-saved-settings'
import { Button, LinkButton } from '@/components/ui/Button'
import { Choices } from '@/components/ui/Choices'
import { cluster, heading, note, stack } from '@/components/ui/layout'
import { Loading, Notice } from '@/components/ui/Notice'
import { Trouble } from '@/components/ui/Trouble'
import { isRefusal } from '@/lib/arcade/protocol/refusal'
import { groupPath } from '@/lib/classes/group-api'
import type { ReportRow } from '@/lib/classes/groups'
import { phrase } from '@/lib/language/phrase'
import { t, worded, wordedLabels } from '@/lib/language/words'
import { newSeed } from '@/lib/print/mulberry32'
import { paperFor } from '@/lib/print/paper'
import type { Typesetter } from '@/lib/print/typesetter'
import {
  aimOf,
  classSheetsOf,
  newClassSheets,
  parseClassSheets,
  skillNames,
  type Aim,
  type ClassSheetSettings,
} from '@/lib/worksheets/class-sheets'
import { checkFit, layOutBooklet } from '@/lib/worksheets/pages'
import { today } from '@/lib/worksheets/settings'
import { labelOf, PRESET_CHOICES } from './labels'
import { PageFields } from './PageFields'

const REASONS: Record<Aim['reason'], string> = {
  weak: phrase('Weak at'),
  developing: phrase('Still learning'),
  current: phrase('No weak skill yet. Practising'),
}

const newForm = (): ClassSheetSettings => ({ ...newClassSheets(), paperSize: paperFor(navigator.language) })

function ClassSheetForm({
  id,
  report,
  type,
}: {
  id: string
  report: ReportRow[]
  type: Typesetter
}): ReactNode {
  const saved = useSavedSettings('class-sheets', newForm, (form) => parseClassSheets(form).ok)
  const { settings: form, change } = saved
  const printout = useMemo(() => {
    const parsed = parseClassSheets(form, labelOf)
    if (!parsed.ok) return parsed
    const booklet = classSheetsOf(report, parsed.value)
    return checkFit(booklet, labelOf) ?? layOutBooklet(booklet, today(), type)
  }, [form, report, type])
  return (
    <Maker
      printout={printout}
      type={type}
      saved={saved}
      advice={t(
        'One named page each, and the answers at the end. The pages do not say why they were chosen.',
      )}
      actions={
        <>
          <DownloadPdf
            url={`${groupPath(id)}/worksheets`}
            settings={{ ...form, date: today() }}
            fileName="worksheets.pdf"
            disabled={isRefusal(printout)}
            known={isRefusal(printout) ? [] : printout.notes}
          />
          <Button icon="again" onClick={() => change({ seed: newSeed() })}>
            {t('New problems')}
          </Button>
        </>
      }
    >
      <Choices
        legend={t('Aids')}
        choices={wordedLabels(PRESET_CHOICES)}
        value={form.preset}
        onChange={(preset) => change({ preset })}
      />
      <PageFields form={form} change={change} />
      <h2 className={heading}>{t('Who gets what')}</h2>
      <ul className={stack}>
        {report.map((pupil) => {
          const aim = aimOf(pupil.skills)
          return (
            <li key={pupil.id}>
              <bdi className={css({ fontWeight: 'extrabold', overflowWrap: 'anywhere' })}>{pupil.name}</bdi>
              <p className={note}>
                {worded(REASONS[aim.reason])}: {skillNames(aim)}
              </p>
            </li>
          )
        })}
      </ul>
    </Maker>
  )
}

/** For a class, or for a parent's children. */
export function ClassSheetMaker({ id }: { id: string }): ReactNode {
  const { data, error } = useReport(id)
  if (!data) return error ? <Trouble error={error} /> : <Loading />
  return (
    <>
      <div className={cluster}>
        <h1 className={css({ me: 'auto', textStyle: 'title' })}>{t('Worksheets from practice')}</h1>
        <LinkButton icon="back" href={`/classes/${encodeURIComponent(id)}`}>
          {t('Back')}
        </LinkButton>
      </div>
      {data.length === 0 ? (
        <Notice
          picture="seedling"
          title={t('Nobody is here yet')}
          text={t('Go back and add somebody first.')}
        />
      ) : (
        <WithTypesetter>{(type) => <ClassSheetForm id={id} report={data} type={type} />}</WithTypesetter>
      )}
    </>
  )
}
