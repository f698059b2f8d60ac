import type { ComponentProps, ReactNode } from 'react'
import { Abacus, css, HowTo, HowToStep, Picture, t, type PictureName } from 'abacade/sdk'
import { Chalkboard } from './Chalkboard'

const NEXT_STEP = { place: 0, before: 3, after: 8 }

const chalk = css({ display: 'grid', justifyItems: 'center', gap: '1', w: '12', fontWeight: 'black' })

interface SlateProps extends Pick<ComponentProps<typeof Abacus>, 'value' | 'highlight'> {
  sum: string
  picture: PictureName
}

function Slate({ sum, picture, ...beads }: SlateProps): ReactNode {
  return (
    <Chalkboard className={css({ gap: '2' })}>
      <span className={chalk}>
        {sum}
        <Picture name={picture} size={28} />
      </span>
      <span className={css({ w: '12', h: '20' })}>
        <Abacus columns={2} {...beads} />
      </span>
    </Chalkboard>
  )
}

export function HowToPlay(): ReactNode {
  return (
    <HowTo>
      <HowToStep art={<Slate sum="42" value={42} picture="teacher" />}>
        {t('The host is the teacher. Their beads move on every screen.')}
      </HowToStep>
      <HowToStep art={<Slate sum="3 + 4" value={3} highlight={NEXT_STEP} picture="footprints" />}>
        {t('Follow a sum step by step. The arrow shows which beads move next.')}
      </HowToStep>
      <HowToStep art={<Slate sum="8 + 7" value={15} picture="check-mark-button" />}>
        {t('Then everybody tries one on an abacus of their own.')}
      </HowToStep>
    </HowTo>
  )
}
