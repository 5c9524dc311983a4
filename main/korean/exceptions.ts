/** The exceptions to the rules: for a spelling, how it is said, in Hangul, the usual way first. */
export type Exceptions = ReadonlyMap<string, string[]>
