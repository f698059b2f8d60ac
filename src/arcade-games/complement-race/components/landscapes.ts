import type { PictureName } from 'abacade/sdk'
import { phrase } from 'abacade/sdk'

export interface Landscape {
  name: string
  sky: [top: string, horizon: string]
  light: PictureName
  far: string
  near: string
  ground: string
  sights: PictureName[]
}

const FARM: Landscape = {
  name: phrase('Sunny Farms'),
  sky: ['#6FC4F4', '#E3F6FF'],
  light: 'sun',
  far: '#9DBFD9',
  near: '#8FD377',
  ground: '#62B350',
  sights: ['deciduous-tree', 'ewe', 'house-with-garden', 'deciduous-tree', 'cow', 'tractor'],
}

const LANDSCAPES: Landscape[] = [
  FARM,
  {
    name: phrase('Golden Desert'),
    sky: ['#FF9F5A', '#FFEBB8'],
    light: 'sun',
    far: '#D98459',
    near: '#F3C677',
    ground: '#DFA956',
    sights: ['cactus', 'camel', 'rock', 'cactus', 'tent'],
  },
  {
    name: phrase('Snowy Peaks'),
    sky: ['#8FB4E8', '#EDF4FF'],
    light: 'snowflake',
    far: '#B3C4E2',
    near: '#FFFFFF',
    ground: '#D9E7F6',
    sights: ['evergreen-tree', 'snowman', 'evergreen-tree', 'deer', 'penguin'],
  },
  {
    name: phrase('Dinosaur Valley'),
    sky: ['#F58FB4', '#FFEFD2'],
    light: 'sun',
    far: '#A884BF',
    near: '#5FBF8B',
    ground: '#3E9B6B',
    sights: ['palm-tree', 'sauropod', 'volcano', 'palm-tree', 't-rex'],
  },
  {
    name: phrase('Moonlit Woods'),
    sky: ['#1B2155', '#6A5AA8'],
    light: 'crescent-moon',
    far: '#3C3F82',
    near: '#38707A',
    ground: '#27545C',
    sights: ['evergreen-tree', 'owl', 'castle', 'evergreen-tree', 'mushroom'],
  },
]

export const landscapeOf = (route: number): Landscape => LANDSCAPES[route % LANDSCAPES.length] ?? FARM
