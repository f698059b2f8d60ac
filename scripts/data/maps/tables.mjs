// What the sources do not say, or say differently from a school atlas.

/** How easy each region is to find. One that is not listed is medium. */
export const SIZES = {
  world: {
    huge: 'AR AU BR CA CD CN DZ ID IN KZ LY MX RU SA US',
    large: `AF AO BO CF CL CM CO DE EG ES ET FI FR IR JP KE MA MG ML MM MN MR MZ NE NG NO PE PG PK PL SD SE SO SS
      TD TH TR TZ UA VE ZA ZM`,
    small: `AG AI AS AW AX BB BH BL BM BN BQ CV CW CY DM FM FO GD GG GP GU HK IM JE KM KN KW KY LC LK LU MF MO MP
      MQ MS MT MU MV NC PF PM PR PW QA RE SB SC SG SH ST SX TC TO VC VG VI VU WS YT`,
    tiny: 'AD AQ BV CC CK CP CX FK GI GS HM IO KI LI MC MH NF NR NU PN SJ SM TF TK TV UM VA WF',
  },
  usa: {
    huge: 'AK AZ CA FL MT NV NY TX',
    large: 'CO IL MI NM OH OR PA UT WA WY',
    small: 'AL HI KY MA MD ME MS NJ SC WV',
    tiny: 'CT DC DE NH RI VT',
  },
}

/** In the order of the states' FIPS codes. */
export const POSTAL_CODES =
  `AL AK AZ AR CA CO CT DE DC FL GA HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO MT NE
  NV NH NJ NM NY NC ND OH OK OR PA RI SC SD TN TX UT VT VA WA WV WI WY`.split(/\s+/)

export const NAMES = {
  AX: 'Åland Islands',
  BL: 'Saint Barthélemy',
  BQ: 'Caribbean Netherlands',
  CP: 'Clipperton Island',
  CW: 'Curaçao',
  RE: 'Réunion',
  ST: 'São Tomé and Príncipe',
  TL: 'Timor-Leste',
}

export const CONTINENTS = {
  AF: 'africa',
  AN: 'antarctica',
  AS: 'asia',
  EU: 'europe',
  NA: 'north-america',
  OC: 'oceania',
  SA: 'south-america',
}
export const MOVED = { CP: 'NA', RU: 'EU', TL: 'AS' }

/** Areas that the source draws apart, by its three-letter code, and the region that each joins. */
export const JOINED = { SOL: 'SO', CYN: 'CY', ATC: 'AU' }

/**
 * Territories that the source draws as part of another country, or not at all: the name of the shape that holds
 * them, and the west, south, east and north of a box around them. `detailed` ones come from the 1:10m map.
 */
export const CARVED = {
  GF: { from: 'France', box: [-55, 1, -51, 7] },
  GP: { from: 'France', box: [-62, 15.5, -60, 17] },
  MQ: { from: 'France', box: [-62, 14, -60, 15] },
  RE: { from: 'France', box: [54, -22, 57, -20] },
  YT: { from: 'France', box: [44, -14, 46, -12] },
  SJ: { from: 'Norway', box: [-10, 70.5, 40, 82], skip: [15, 70, 40, 72] },
  BQ: { from: 'Netherlands', box: [-70, 11, -62, 19] },
  BV: { from: 'Norway', box: [2, -56, 5, -53], detailed: true },
  TK: { from: 'New Zealand', box: [-174, -10, -170, -8], detailed: true },
  CC: { from: 'Indian Ocean Ter.', box: [96, -13, 98, -11], detailed: true },
  CX: { from: 'Indian Ocean Ter.', box: [105, -11, 106, -10], detailed: true },
  GI: { from: 'Gibraltar', box: [-6, 36, -5, 37], detailed: true },
  UM: { from: 'U.S. Minor Outlying Is.', box: [-180, -1, 180, 30], detailed: true },
  CP: { from: 'Clipperton I.', box: [-110, 10, -109, 11], detailed: true },
}

/** Too small for the sources to give any area, so drawn as a box: west, south, east and north. */
export const BOXES = { VA: [12.446, 41.9, 12.458, 41.907] }

/** The nearest large region, where the map would give a false one. */
export const NEAREST = { world: { BV: 'AQ', HM: 'AQ', TF: 'AQ' }, usa: { AK: 'WA', HI: 'CA' } }

/** Longitude and latitude, where the middle of the largest landmass will not do. */
export const ANCHORS = { AQ: [40, -79], RU: [45, 57] }

/** Where compass points would mislead: around the pole, and for the states that are drawn out of place. */
export const AREAS = {
  world: { AQ: 'middle', BV: 'outer part', GS: 'outer part', HM: 'outer part', TF: 'outer part' },
  usa: { AK: 'bottom left', HI: 'bottom left' },
}
