'use client'
import type { ReactNode } from 'react'
import { useChange } from '@/components/classes/queries'
import { classApi } from '@/components/pupil/device-user'
import { Choices } from '@/components/ui/Choices'
import { ErrorText } from '@/components/ui/TextField'
import { Toggle } from '@/components/ui/Toggle'
import type { ClassChanges } from '@/lib/classes/requests'
import type { ClassView } from '@/lib/classes/views'
import { t } from '@/lib/language/words'
import { USUAL_GOAL } from '@/lib/rewards/views'

const GOALS = [20, USUAL_GOAL, 100, 200]

/** A teacher's two switches. */
export function RewardOptions({ taught }: { taught: ClassView }): ReactNode {
  const update = useChange((changes: ClassChanges) => classApi.update(taught.id, changes))
  const { closesWardrobe = taught.closesWardrobe, weeklyGoal = taught.weeklyGoal } = update.isPending
    ? update.variables
    : {}
  return (
    <>
      <Toggle
        label={t('Dressing up')}
        hint={t('Pupils choose their avatar, and right answers earn hats and frames for it.')}
        checked={!closesWardrobe}
        onChange={(isOn) => update.mutate({ closesWardrobe: !isOn })}
      />
      <Toggle
        label={t('A weekly goal')}
        hint={t('The class adds up its right answers. Nobody’s own share is shown.')}
        checked={weeklyGoal > 0}
        onChange={(isOn) => update.mutate({ weeklyGoal: isOn ? USUAL_GOAL : 0 })}
      />
      {weeklyGoal > 0 && (
        <Choices
          legend={t('Right answers a week, for each pupil')}
          choices={GOALS.map((value) => ({ value, label: String(value) }))}
          value={weeklyGoal}
          onChange={(chosen) => update.mutate({ weeklyGoal: chosen })}
        />
      )}
      <ErrorText error={update.error} />
    </>
  )
}
