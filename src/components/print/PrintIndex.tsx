import Link from 'next/link'
import type { ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { css, cx } from '@styled/css'
import { panel } from '@styled/recipes'
import { heading } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import { phrase } from '@/lib/language/phrase'
import { worded } from '@/lib/language/words'

const MAKERS: { href: string; picture: PictureName; title: string; text: string }[] = [
  {
    href: '/create/flashcards',
    picture: 'abacus',
    title: phrase('Abacus flashcards'),
    text: phrase('Beads on the front, and the number on the back.'),
  },
  {
    href: '/create/worksheets',
    picture: 'memo',
    title: phrase('Worksheets'),
    text: phrase('Column addition and subtraction, with an answer key.'),
  },
  {
    href: '/create/question-sheets',
    picture: 'pencil',
    title: phrase('Question sheets'),
    text: phrase('From any topic or deck, with drawings and an answer key.'),
  },
  {
    href: '/create/question-cards',
    picture: 'card-index-dividers',
    title: phrase('Question cards'),
    text: phrase('From any topic or deck, with the answer on the back.'),
  },
]

const shelf = css({
  display: 'grid',
  gridTemplateColumns: { md: 'repeat(2, 1fr)', xl: 'repeat(4, 1fr)' },
  gap: '4',
})
const tile = css({
  display: 'flex',
  flexDirection: { md: 'column' },
  alignItems: { base: 'center', md: 'start' },
  gap: '4',
  _hover: { borderColor: 'tint.solid', boxShadow: 'lifted' },
})

export function PrintIndex(): ReactNode {
  return (
    <div className={shelf}>
      {MAKERS.map(({ href, picture, title, text }) => (
        <Link key={href} href={href} prefetch={false} className={cx(panel(), tile)}>
          <Picture name={picture} size={72} />
          <div>
            <h2 className={heading}>{worded(title)}</h2>
            <p className={css({ color: 'muted' })}>{worded(text)}</p>
          </div>
        </Link>
      ))}
    </div>
  )
}
