import { randomInt } from 'node:crypto'
import { expect, test } from 'vitest'
import { LIMITS } from '@/lib/arcade/protocol/limits'
import { normalizeCode } from '@/lib/arcade/room/code'
import { normalizeClassCode } from '@/lib/classes/code'
import { everyGeneratedName } from './rooms/names'
import { drawFitNumber, FIT_CODE_WORDS, isRude } from './rude-words'

const COMMON_NAMES = {
  en: 'Oliver Amelia Jack Cassandra Connor Titus Nick Marshall Dickson Hancock Jesse Annalise Essex Moses Hussain',
  es: 'Sofía Mateo Lucía Martín Concha Conchita Analía Penélope Vergara Montenegro Iñigo Maricarmen Maricela Dolores Jesús Ximena Pedro Paco Cristóbal Asunción',
  fr: 'Léa Louis Chloé Gaël Anaïs Constance Conrad Fanny Assia Assane Bérénice Benoît Pénélope Maëlys Océane Titouan Dominique Monique Hercule Baptiste',
  de: 'Emma Jürgen Käthe Matthias Fickert Mose Marschall Kasimir Annalena Lieselotte Sascha Günther Benedikt Dirk Jasmin Assmann Cumhur Hannes Fritz Uschi',
  uk: 'Олександр Софія Назар Гліб Ібрагім Соломія Злата Тарас Євген Богдан Анастасія Сухорук Михайло Ксенія Аксана Сосницька Херсонський Ганна Ярина Максим',
  ar: 'محمد فاطمة زينب زبيدة الزبير خولة فرج مكسيم أنس نور يوسف مصطفى عبدالله ليلى مريم كسرى Assad Anas Anass Fakhri Hassan Nasser Yassine',
  ja: 'さくら はると ゆい 陽翔 結菜 蓮 つばさ かほ まほ あほり しねん ばんり マリコ ツバキ イワノビッチ 山下 福田 Yamashita Kinoshita Matsushita Fukuda Yoshitaka Takeshi Fuka Shiho Asuka',
  zh: '王伟 李娜 张敏 刘洋 陈静 曹操 子涵 欣怡 浩然 梓轩 诗婷 思彤 史珍 杜子腾 Shiting Shitong Wang Fuqiang Xinyi Dong Fang',
}
const LANGUAGES = Object.keys(COMMON_NAMES)

test.each(Object.entries(COMMON_NAMES))('common names of %s pass in every language', (_, names) => {
  expect(names.split(' ').filter((name) => LANGUAGES.some((language) => isRude(name, language)))).toEqual([])
})

test.each([
  'Hijo de PUTA',
  'cabron99',
  'xXconnardXx',
  'encule',
  'SCHEISSE',
  'a.r.s.c.h',
  'Пізда',
  'с у к а',
  'شَرْمُوطَة',
  'قـحـبـه',
  'ウンコマン',
  'ﾁﾝｺ',
  'ばか',
  '大傻逼',
  '傻 逼',
  'Yamashita shit',
  'ｆｕｃｋ',
])('%s is rude in every language', (text) => {
  expect(LANGUAGES.filter((language) => !isRude(text, language))).toEqual([])
})

test.each([
  ['Juego con el rey', 'fr', 'es'],
  ['Noch einmal, bitte', 'fr', 'de'],
  ['Das Buch ist dick', 'en', 'de'],
  ['Je suis en retard', 'en', 'fr'],
  ['El caballo negro', 'en', 'es'],
])('"%s" is refused in %s and not in %s', (text, strict, easy) => {
  expect([isRude(text, strict), isRude(text, easy)]).toEqual([true, false])
})

test.each(LANGUAGES)('the generated names of %s are many, short and kind', (language) => {
  const names = everyGeneratedName(language)
  expect(new Set(names).size).toBeGreaterThanOrEqual(200)
  expect(names.filter((name) => name.length > LIMITS.nameLength || isRude(name, language))).toEqual([])
})

test.each([
  ['de', 'Kluge Eule', 'Kluger Eule'],
  ['es', 'Luna Curiosa', 'Luna Curioso'],
  ['zh', '勇敢的熊猫', 'Brave Comet'],
  ['fi', 'Brave Comet', 'Kluge Eule'],
])('%s has the name %s and not %s', (language, fit, unfit) => {
  expect(everyGeneratedName(language).filter((name) => name === fit || name === unfit)).toEqual([fit])
})

test('a new code has nothing that a language finds rude, and an old one still opens', () => {
  expect(FIT_CODE_WORDS.filter((word) => LANGUAGES.some((language) => isRude(word, language)))).toEqual([])
  expect(FIT_CODE_WORDS).not.toContain('ZEBRA')
  const draws = [250, 748, 251]
  expect(drawFitNumber(100, (...range) => draws.shift() ?? randomInt(...range))).toBe(251)
  expect(normalizeClassCode('zebra moon 250')).toBe('ZEBRA-MOON-250')
})

test.each(['ｂｏａｔー４２', 'boat ٤٢', 'BOAT-۴۲', 'воат-42', '\u200fBOAT。42'])(
  '%s is the code BOAT-42',
  (typed) => {
    expect(normalizeCode(typed)).toBe('BOAT-42')
  },
)
