import type { PictureName } from 'abacade/sdk/rules'

/** One for each team of the largest class. */
const ANIMALS: [name: string, picture: PictureName][] = [
  ['Foxes', 'fox'],
  ['Frogs', 'frog'],
  ['Pandas', 'panda'],
  ['Owls', 'owl'],
  ['Lions', 'lion'],
  ['Penguins', 'penguin'],
  ['Pigs', 'pig-face'],
  ['Bees', 'honeybee'],
  ['Koalas', 'koala'],
  ['Whales', 'spouting-whale'],
  ['Rabbits', 'rabbit-face'],
  ['Crabs', 'crab'],
  ['Tigers', 'tiger-face'],
  ['Turtles', 'turtle'],
  ['Unicorns', 'unicorn'],
  ['Octopuses', 'octopus'],
  ['Cats', 'cat-face'],
  ['Dogs', 'dog-face'],
  ['Bears', 'bear'],
  ['Cows', 'cow-face'],
  ['Elephants', 'elephant'],
  ['Giraffes', 'giraffe'],
  ['Zebras', 'zebra'],
  ['Dolphins', 'dolphin'],
  ['Snails', 'snail'],
  ['Flamingos', 'flamingo'],
  ['Ducks', 'duck'],
  ['Crocodiles', 'crocodile'],
  ['Parrots', 'parrot'],
  ['Dragons', 'dragon-face'],
  ['Hedgehogs', 'hedgehog'],
  ['Butterflies', 'butterfly'],
  ['Ladybirds', 'lady-beetle'],
  ['Dinosaurs', 't-rex'],
  ['Otters', 'otter'],
  ['Sloths', 'sloth'],
  ['Llamas', 'llama'],
  ['Peacocks', 'peacock'],
  ['Swans', 'swan'],
  ['Bats', 'bat'],
  ['Seals', 'seal'],
  ['Badgers', 'badger'],
  ['Beavers', 'beaver'],
  ['Sharks', 'shark'],
  ['Mice', 'mouse-face'],
  ['Horses', 'horse-face'],
  ['Wolves', 'wolf'],
  ['Kangaroos', 'kangaroo'],
  ['Camels', 'camel'],
  ['Eagles', 'eagle'],
]

export const MOST_TEAMS = ANIMALS.length

export function animalOf(team: number): { name: string; picture: PictureName } {
  const [name = '', picture = 'fox'] = ANIMALS[team] ?? []
  return { name, picture }
}
