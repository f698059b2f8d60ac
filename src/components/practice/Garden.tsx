import type { ReactNode } from 'react'
import type { PictureName } from '@generated/pictures'
import { css } from '@styled/css'
import { chip } from '@styled/recipes'
import { cluster, heading, stack } from '@/components/ui/layout'
import { Picture } from '@/components/ui/Picture'
import { t, worded } from '@/lib/language/words'
import type { Color } from '@/lib/players/looks'
import type { Garden as GardenView, SkillStanding } from '@/lib/practice/pupil-view'
import { SKILL_GROUPS, skillById, type SkillId } from '@/lib/practice/skills'
import type { TopicSummary } from '@/lib/questions/topics/summary'
import { GROUP_LOOKS, LABEL_WORDS, YOUNG_PLANTS } from './looks'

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
  textAlign: 'center',
  md: { flexBasis: '0' },
  '&:is(button)': { cursor: 'pointer' },
  '&:not(button)': { md: { flexBasis: '120px' } },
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
  '& > strong': { pt: '1', fontSize: 'sm', fontWeight: 'black', lineHeight: 'tight' },
})
const badge = css({ position: 'absolute', top: '2', left: 'calc(50% + 16px)' })

export interface Plant extends Omit<SkillStanding, 'id'> {
  id: string
  name: string
  /** On its label, where the name is too long. */
  short?: string
  onOpen?(): void
}

export interface Bed {
  name: string
  color: Color
  flower: PictureName
  plants: Plant[]
}

const isFlower = ({ label }: Plant): boolean => label === 'strong'

function Plot({ plant, flower }: { plant: Plant; flower: PictureName }): ReactNode {
  const { name, short, active, label, ready, rusty, onOpen } = plant
  const isLocked = !active && label === 'new'
  const words = isLocked ? t('Later') : rusty ? t('Rusty') : ready ? t('Mastered') : LABEL_WORDS[label]
  const Tag = onOpen ? 'button' : 'div'
  return (
    <Tag className={plot} {...(onOpen && { type: 'button', onClick: onOpen })}>
      {isLocked ? (
        <Picture
          name="locked"
          size={26}
          className={css({ mb: '1', opacity: 0.45, filter: 'grayscale(1)' })}
        />
      ) : (
        <Picture name={label === 'strong' ? flower : YOUNG_PLANTS[label]} size={isFlower(plant) ? 68 : 42} />
      )}
      {(rusty || ready) && (
        <Picture name={rusty ? 'fallen-leaf' : 'glowing-star'} size={26} className={badge} />
      )}
      <span className={soil}>
        {short ? <b>{short}</b> : <strong>{name}</strong>}
        {worded(words)}
        {short && <span className={css({ srOnly: true })}>: {name}</span>}
      </span>
    </Tag>
  )
}

export function abacusBeds(skills: SkillStanding[], onOpen: (skill: SkillId) => void): Bed[] {
  return SKILL_GROUPS.map(({ id, name }) => ({
    name,
    ...GROUP_LOOKS[id],
    plants: skills
      .filter((standing) => skillById(standing.id).group.id === id)
      .map((standing) => ({ ...standing, ...skillById(standing.id), onOpen: () => onOpen(standing.id) })),
  }))
}

export function topicBeds(grown: GardenView['topics'], topics: TopicSummary[]): Bed[] {
  const flowers = Object.values(GROUP_LOOKS).map(({ flower }) => flower)
  return grown.flatMap(({ subject, title, skills }) => {
    const at = topics.findIndex(({ topic }) => topic === subject)
    const topic = topics[at]
    if (!topic) return []
    const plants = skills.map((skill) => ({ ...skill, name: topic.skills[skill.id] ?? title }))
    return { name: title, color: topic.color, flower: flowers[at % flowers.length] ?? 'sunflower', plants }
  })
}

/** Every skill as a plant that grows from a seed to a flower. */
export function Garden({ planted }: { planted: Bed[] }): ReactNode {
  const all = planted.flatMap(({ plants }) => plants)
  return (
    <section className={stack}>
      <div className={cluster}>
        <h2 className={css({ textStyle: 'title', me: 'auto' })}>{t('Your garden')}</h2>
        <span data-tint="gold" className={chip()}>
          <Picture name="sunflower" />{' '}
          {t('{count} of {count2} in flower', { count: all.filter(isFlower).length, count2: all.length })}
        </span>
      </div>
      <div className={beds}>
        {planted.map(({ name, color, flower, plants }) => (
          <section
            key={name}
            data-tint={color}
            className={bed}
            style={{ flex: `${plants.length} 1 ${plants.length * (plants[0]?.short ? 92 : 140)}px` }}
          >
            <div className={sign}>
              <h3 className={heading}>{worded(name)}</h3>
              {plants.every(isFlower) && <Picture name="butterfly" size={28} label={t('All in flower')} />}
            </div>
            <div className={plots}>
              {plants.map((plant) => (
                <Plot key={plant.id} plant={plant} flower={flower} />
              ))}
            </div>
          </section>
        ))}
      </div>
    </section>
  )
}
