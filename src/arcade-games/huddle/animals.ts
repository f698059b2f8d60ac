import type { PictureName } from 'abacade/sdk/rules'
import { phrase } from 'abacade/sdk/rules'

/** One for each team of the largest class. */
const ANIMALS: [name: string, picture: PictureName][] = [
  [phrase('Foxes'), 'fox'],
  [phrase('Frogs'), 'frog'],
  [phrase('Pandas'), 'panda'],
  [phrase('Owls'), 'owl'],
  [phrase('Lions'), 'lion'],
  [phrase('Penguins'), 'penguin'],
  [phrase('Pigs'), 'pig-face'],
  [phrase('Bees'), 'honeybee'],
  [phrase('Koalas'), 'koala'],
  [phrase('Whales'), 'spouting-whale'],
  [phrase('Rabbits'), 'rabbit-face'],
  [phrase('Crabs'), 'crab'],
  [phrase('Tigers'), 'tiger-face'],
  [phrase('Turtles'), 'turtle'],
  [phrase('Unicorns'), 'unicorn'],
  [phrase('Octopuses'), 'octopus'],
  [phrase('Cats'), 'cat-face'],
  [phrase('Dogs'), 'dog-face'],
  [phrase('Bears'), 'bear'],
  [phrase('Cows'), 'cow-face'],
  [phrase('Elephants'), 'elephant'],
  [phrase('Giraffes'), 'giraffe'],
  [phrase('Zebras'), 'zebra'],
  [phrase('Dolphins'), 'dolphin'],
  [phrase('Snails'), 'snail'],
  [phrase('Flamingos'), 'flamingo'],
  [phrase('Ducks'), 'duck'],
  [phrase('Crocodiles'), 'crocodile'],
  [phrase('Parrots'), 'parrot'],
  [phrase('Dragons'), 'dragon-face'],
  [phrase('Hedgehogs'), 'hedgehog'],
  [phrase('Butterflies'), 'butterfly'],
  [phrase('Ladybirds'), 'lady-beetle'],
  [phrase('Dinosaurs'), 't-rex'],
  [phrase('Otters'), 'otter'],
  [phrase('Sloths'), 'sloth'],
  [phrase('Llamas'), 'llama'],
  [phrase('Peacocks'), 'peacock'],
  [phrase('Swans'), 'swan'],
  [phrase('Bats'), 'bat'],
  [phrase('Seals'), 'seal'],
  [phrase('Badgers'), 'badger'],
  [phrase('Beavers'), 'beaver'],
  [phrase('Sharks'), 'shark'],
  [phrase('Mice'), 'mouse-face'],
  [phrase('Horses'), 'horse-face'],
  [phrase('Wolves'), 'wolf'],
  [phrase('Kangaroos'), 'kangaroo'],
  [phrase('Camels'), 'camel'],
  [phrase('Eagles'), 'eagle'],
]

export const MOST_TEAMS = ANIMALS.length

export function animalOf(team: number): { name: string; picture: PictureName } {
  const [name = '', picture = 'fox'] = ANIMALS[team] ?? []
  return { name, picture }
}
