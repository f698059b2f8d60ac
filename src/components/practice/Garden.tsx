import type { ReactNode } from 'react'
import { css } from '@styled/css'
import { chip } from '@styled/recipes'
import { cluster, heading, stack } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import type { SkillStanding } from '@/lib/practice/pupil-view'
import { SKILL_GROUPS, skillById, type SkillId } from '@/lib/practice/skills'
import { GROUP_LOOKS, LABEL_WORDS, plantOf } from './looks'

const beds = css({ display: 'flex', flexWrap: 'wrap', gap: '3' })
const bed = css({
  maxW: 'full',
  overflow: 'hidden',
  bg: 'tint.soft',
  borderRadius: 'panel',
  boxShadow: 'resting',
})
const sign = css({
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'space-between',
  gap: '2',
  px: '4',
  pt: '3',
  color: 'tint.ink',
})
const plots = css({ display: 'flex', flexWrap: 'wrap' })
const plot = css({
  position: 'relative',
  display: 'grid',
  gridTemplateRows: '76px 1fr',
  placeItems: 'end center',
  flex: '1 0 33%',
  cursor: 'pointer',
  md: { flexBasis: '0' },
  _focusVisible: { outlineOffset: '-4px' },
  _hover: { '& > img': { scale: '1.12' } },
  '& > img': { transformOrigin: 'bottom', transition: 'scale 150ms' },
})
const soil = css({
  display: 'grid',
  alignContent: 'start',
  w: 'full',
  h: 'full',
  px: '1',
  pb: '1.5',
  bg: 'wood.dark',
  color: '#FBF3E4',
  borderTop: '6px solid #6DB04F',
  fontSize: 'xs',
  '& > b': { fontSize: 'lg', fontWeight: 'black' },
})
const badge = css({ position: 'absolute', top: '2', left: 'calc(50% + 16px)' })

const isFlower = ({ label }: SkillStanding): boolean => label === 'strong'

function Plot({ standing, onOpen }: { standing: SkillStanding; onOpen(): void }): ReactNode {
  const { id, active, label, ready, rusty } = standing
  const { name, short } = skillById(id)
  const isLocked = !active && label === 'new'
  const words = isLocked ? 'Later' : rusty ? 'Rusty' : ready ? 'Mastered' : LABEL_WORDS[label]
  return (
    <button type="button" className={plot} onClick={onOpen}>
      {isLocked ? (
        <Picture
          name="locked"
          size={26}
          className={css({ mb: '1', opacity: 0.45, filter: 'grayscale(1)' })}
        />
      ) : (
        <Picture name={plantOf(id, label)} size={isFlower(standing) ? 68 : 42} />
      )}
      {(rusty || ready) && (
        <Picture name={rusty ? 'fallen-leaf' : 'glowing-star'} size={26} className={badge} />
      )}
      <span className={soil}>
        <b>{short}</b>
        {words}
        <span className={css({ srOnly: true })}>: {name}</span>
      </span>
    </button>
  )
}

/** Every skill as a plant that grows from a seed to a flower. */
export function Garden({
  skills,
  onOpen,
}: {
  skills: SkillStanding[]
  onOpen(skill: SkillId): void
}): ReactNode {
  return (
    <section className={stack}>
      <div className={cluster}>
        <h2 className={css({ textStyle: 'title', mr: 'auto' })}>Your garden</h2>
        <span data-tint="gold" className={chip()}>
          <Picture name="sunflower" /> {skills.filter(isFlower).length} of {skills.length} in flower
        </span>
      </div>
      <div className={beds}>
        {SKILL_GROUPS.map(({ id, name }) => {
          const planted = skills.filter((standing) => skillById(standing.id).group.id === id)
          return (
            <section
              key={id}
              data-tint={GROUP_LOOKS[id].color}
              className={bed}
              style={{ flex: `${planted.length} 1 ${planted.length * 92}px` }}
            >
              <div className={sign}>
                <h3 className={heading}>{name}</h3>
                {planted.every(isFlower) && <Picture name="butterfly" size={28} label="All in flower" />}
              </div>
              <div className={plots}>
                {planted.map((standing) => (
                  <Plot key={standing.id} standing={standing} onOpen={() => onOpen(standing.id)} />
                ))}
              </div>
            </section>
          )
        })}
      </div>
    </section>
  )
}
