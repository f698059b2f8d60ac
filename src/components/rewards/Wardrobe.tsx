'use client'
import { useState, type ReactNode } from 'react'
import { css, cx } from '@styled/css'
import { LooksFields } from '@/components/players/LooksFields'
import { Avatar } from '@/components/ui/Avatar'
import { Button } from '@/components/ui/Button'
import { Choices } from '@/components/ui/Choices'
import { Dialog } from '@/components/ui/Dialog'
import { Icon } from '@/components/ui/Icon'
import { note, stack } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import { playSound } from '@/components/ui/sound'
import { ErrorText } from '@/components/ui/TextField'
import { t, worded } from '@/lib/language/words'
import { BOT_AVATAR, type Looks } from '@/lib/players/looks'
import type { Restyling } from '@/lib/rewards/requests'
import { dressed, THING_IDS, THINGS, wornIn, type Slot, type Thing } from '@/lib/rewards/things'
import type { WardrobeView } from '@/lib/rewards/views'
import { rewardApi, useWardrobeChange } from './queries'

type Shelf = Slot | 'avatar'

const mirror = css({
  position: 'sticky',
  top: '14',
  zIndex: 2,
  display: 'flex',
  alignItems: 'center',
  gap: { base: '6', md: '12' },
  minH: { base: '32', md: '48' },
  ps: { base: '6', md: '10' },
  pe: '2',
  fontSize: { base: '76px', md: '116px' },
  bg: 'tint.soft',
  borderRadius: 'panel',
})
const beside = css({
  display: 'grid',
  justifyItems: 'start',
  gap: '1',
  minW: '0',
  fontSize: 'md',
  lineHeight: 'tight',
})
const purse = css({ display: 'flex', alignItems: 'center', gap: '1', textStyle: 'title' })
const rail = css({ display: 'grid', gridTemplateColumns: 'repeat(auto-fill, minmax(5.6rem, 1fr))', gap: '2' })
const peg = css({
  display: 'grid',
  justifyItems: 'center',
  alignContent: 'space-between',
  gap: '1',
  px: '1',
  pt: '6',
  pb: '1.5',
  border: '2px solid {colors.line}',
  borderRadius: 'control',
  fontSize: 'sm',
  fontWeight: 'extrabold',
  lineHeight: 'tight',
  cursor: 'pointer',
  // Clear of the mirror, when the keyboard scrolls to it.
  scrollMarginTop: '64',
  '&[aria-pressed=true]': { bg: 'tint.soft', borderColor: 'tint.solid' },
})
const label = css({
  display: 'flex',
  alignItems: 'center',
  gap: '0.5',
  color: 'muted',
  '&[data-near]': { color: 'green.ink' },
})

interface RailProps {
  slot: Slot
  wardrobe: WardrobeView
  /** As they look in the mirror. */
  looks: Looks
  onPick(thing: Thing | null): void
}

function Rail({ slot, wardrobe: { owned, stars }, looks, onPick }: RailProps): ReactNode {
  return (
    <div className={rail}>
      {[null, ...THING_IDS.filter((thing) => THINGS[thing].slot === slot)].map((thing) => {
        const isOn = wornIn(looks.wears, slot) === thing
        const price = thing && !owned.includes(thing) ? THINGS[thing].price : null
        return (
          <button key={thing} type="button" aria-pressed={isOn} className={peg} onClick={() => onPick(thing)}>
            <Avatar looks={{ ...looks, wears: thing ?? undefined }} size={52} />
            <span className={css({ mt: '2' })}>
              {thing ? worded(THINGS[thing].name) : slot === 'hat' ? t('No hat') : t('No frame')}
            </span>
            {price ? (
              <span data-near={price <= stars || undefined} className={label}>
                <Picture name={price <= stars ? 'star' : 'locked'} label={t('Stars:')} /> {price}
              </span>
            ) : (
              <span className={label}>
                {isOn && <Icon name="check" size="1em" />} {isOn ? t('On') : t('Yours')}
              </span>
            )}
          </button>
        )
      })}
    </div>
  )
}

interface WardrobeProps {
  playerId: string
  wardrobe: WardrobeView
  onClose(): void
}

/** Anything can be tried on. Stars are only spent by a second press, on a button that names the price. */
export function Wardrobe({ playerId, wardrobe, onClose }: WardrobeProps): ReactNode {
  const [shelf, setShelf] = useState<Shelf>('avatar')
  const [tried, setTried] = useState<Thing | null>(null)
  const restyle = useWardrobeChange(playerId, (changes: Restyling) => rewardApi.restyle(playerId, changes))
  const buy = useWardrobeChange(playerId, (thing: Thing) => rewardApi.buy(playerId, thing))
  const { stars, owned } = wardrobe
  const wanted = tried && !owned.includes(tried) ? { thing: tried, ...THINGS[tried] } : null
  const {
    avatar = wardrobe.looks.avatar,
    color = wardrobe.looks.color,
    ...slots
  } = restyle.isPending ? restyle.variables : {}
  const wears = dressed(wardrobe.looks.wears, { ...slots, ...(wanted && { [wanted.slot]: wanted.thing }) })
  const looks = { ...wardrobe.looks, avatar, color, wears }

  const pick = (slot: Slot, thing: Thing | null): void => {
    buy.reset()
    setTried(thing)
    if (thing === null || owned.includes(thing)) restyle.mutate({ [slot]: thing })
  }
  return (
    <Dialog wide title={t('Dress up')} onClose={onClose}>
      <div data-tint={color} className={mirror}>
        <span key={owned.length} className={css({ display: 'flex', mt: '0.2em', animation: 'pop 500ms' })}>
          <Avatar looks={looks} size="1em" />
        </span>
        <div className={beside}>
          <p className={purse}>
            <Picture name="star" /> {t('{count, plural, one {# star} other {# stars}}', { count: stars })}
          </p>
          {wanted && wanted.price <= stars ? (
            <Button
              look="solid"
              data-tint="green"
              onClick={() => buy.mutate(wanted.thing, { onSuccess: () => playSound('streak') })}
            >
              {t('Get it for {price}', { price: wanted.price })}
            </Button>
          ) : (
            <p role="status" className={wanted ? undefined : note}>
              {wanted
                ? t(
                    '{count, plural, one {# more right answer} other {# more right answers}}, and it can be yours.',
                    { count: wanted.price - stars },
                  )
                : t('Every right answer earns a star.')}
            </p>
          )}
          <ErrorText error={buy.error ?? restyle.error} />
        </div>
      </div>
      <Choices<Shelf>
        legend={<span className={css({ srOnly: true })}>{t('What to change')}</span>}
        choices={[
          { value: 'avatar', label: t('Me'), emblem: <Picture name={avatar} /> },
          { value: 'hat', label: t('Hats'), emblem: <Picture name="top-hat" /> },
          { value: 'frame', label: t('Frames'), emblem: <Picture name="rainbow" /> },
        ]}
        value={shelf}
        onChange={(next) => {
          setShelf(next)
          setTried(null)
        }}
      />
      <div className={cx(stack, css({ md: { minH: '96' } }))}>
        {shelf === 'avatar' ? (
          <LooksFields
            asksName={false}
            offersAll
            looks={looks}
            onChange={(next) =>
              next.avatar !== BOT_AVATAR && restyle.mutate({ avatar: next.avatar, color: next.color })
            }
          />
        ) : (
          <Rail slot={shelf} {...{ wardrobe, looks }} onPick={(thing) => pick(shelf, thing)} />
        )}
      </div>
    </Dialog>
  )
}
