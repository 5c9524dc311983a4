import { InvalidArgumentError, Option, type Command } from 'commander'
import {
  DEFAULT_SELECTION,
  JOIN_FEATURES,
  MAX_WEIGHT,
  type JoinFeature,
  type SelectionSettings,
} from '../../common/selection.ts'

export interface SelectionFlags {
  weights: SelectionSettings['weights']
  joinThreshold: number
}

const written = (weights: SelectionSettings['weights']) =>
  JOIN_FEATURES.map((feature) => `${feature}=${weights[feature]}`).join(',')

function parseWeights(text: string, before: SelectionSettings['weights']): SelectionSettings['weights'] {
  const weights = { ...before }
  for (const pair of text.split(',')) {
    const [, feature = '', value] = /^\s*(\w+)\s*=\s*(\S+)\s*$/.exec(pair) ?? []
    if (
      !JOIN_FEATURES.includes(feature as JoinFeature) ||
      !(Number(value) >= 0 && Number(value) <= MAX_WEIGHT)
    )
      throw new InvalidArgumentError(
        `Give any of ${written(DEFAULT_SELECTION.weights)}, each from 0 to ${MAX_WEIGHT}.`,
      )
    weights[feature as JoinFeature] = Number(value)
  }
  return weights
}

function parseThreshold(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('Give a cost above 0.')
  return Number(text)
}

export function withSelectionOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--weights <feature=weight,...>', "the features' weights in the cost of a join")
        .argParser(parseWeights)
        .default(DEFAULT_SELECTION.weights, written(DEFAULT_SELECTION.weights)),
    )
    .option(
      '--join-threshold <cost>',
      'avoid joins that cost more',
      parseThreshold,
      DEFAULT_SELECTION.joinThreshold,
    )
}

export const selectionOf = ({ weights, joinThreshold }: SelectionFlags): SelectionSettings => ({
  weights,
  joinThreshold,
})
