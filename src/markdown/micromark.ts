/** The types of micromark's syntax extensions, as remark-parse declares them. */
import type {} from 'remark-parse'
import type { Data } from 'unified'

export type Extension = NonNullable<Data['micromarkExtensions']>[number]
export type Construct = Exclude<NonNullable<NonNullable<Extension['flow']>[string]>, unknown[]>
export type Tokenizing = ThisParameterType<Construct['tokenize']>
