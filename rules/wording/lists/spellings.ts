type Pair = readonly [british: string, american: string]

const inflect = (stems: string, endings: string, from: string, to: string): Pair[] =>
  stems.split(' ').flatMap((stem) => endings.split('|').map((end): Pair => [stem + from + end, stem + to + end]))

const IZE_STEMS =
  'author bapt canonical capital categor character custom emphas final general initial internal local maxim minim ' +
  'modular normal optim organ priorit random real recogn reinitial reorgan sanit serial special stabil standard ' +
  'summar synchron token unauthor uninitial unrecogn util virtual visual'

/** British spellings, each with its American one. */
export const spellings = (): Pair[] => [
  ...inflect('after back down in on out to up', '', 'wards', 'ward'),
  ...inflect(IZE_STEMS, 'e|es|ed|ing|er|ers|able|ation|ations', 'is', 'iz'),
  ...inflect('anal', 'e|ed|ing|er|ers', 'ys', 'yz'),
  ...inflect('arm behavi col fav flav hon neighb rum vap', '|s|ed|ing|al|able|ite|ites|hood|ware', 'our', 'or'),
  ...inflect('cance labe mode signa tunne', 'ed|ing', 'll', 'l'),
  ...inflect('ana cata', '|s', 'logue', 'log'),
  ...inflect('licen', '|s', 'ce', 'se'),
  ...inflect('acknowledg', '|s', 'ment', 'ement'),
]
