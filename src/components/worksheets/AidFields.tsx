'use client'
import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { Choices } from '@/components/ui/Choices'
import { stack } from '@/components/ui/layout'
import { Select } from '@/components/ui/Select'
import { Toggle } from '@/components/ui/Toggle'
import { t, worded, wordedLabels } from '@/lib/language/words'
import {
  AIDS,
  FRAMING_AIDS,
  manualRulesFor,
  PRESET_NAMES,
  PRESETS,
  RULES,
  type Aid,
  type Rule,
} from '@/lib/worksheets/aids'
import { labelOf, PRESET_CHOICES, RULE_WORDS } from './labels'
import type { FieldsProps } from './PageFields'

const spread = css({ '& > label': { justifyContent: 'space-between' } })

export function AidFields({ form: { mode, displayRules }, change }: FieldsProps): ReactNode {
  const field = (aid: Aid): ReactNode => {
    const rules = mode === 'manual' ? manualRulesFor(aid) : RULES
    const set = (rule: Rule): void => change({ displayRules: { ...displayRules, [aid]: rule } })
    return rules.length === 2 ? (
      <Toggle
        key={aid}
        label={worded(labelOf(aid))}
        checked={displayRules[aid] === 'always'}
        onChange={(isOn) => set(isOn ? 'always' : 'never')}
      />
    ) : (
      <Select
        key={aid}
        label={worded(labelOf(aid))}
        choices={rules.map((value) => ({ value, label: worded(RULE_WORDS[value]) }))}
        value={displayRules[aid]}
        onChange={set}
      />
    )
  }
  return (
    <div className={`${stack} ${spread}`}>
      {mode === 'manual' && (
        <Choices
          legend={t('Usual sets')}
          choices={wordedLabels(PRESET_CHOICES)}
          value={PRESET_NAMES.find((name) => AIDS.every((aid) => PRESETS[name][aid] === displayRules[aid]))}
          onChange={(name) => name && change({ displayRules: PRESETS[name] })}
        />
      )}
      {(mode === 'mastery' ? FRAMING_AIDS : AIDS).map(field)}
    </div>
  )
}
