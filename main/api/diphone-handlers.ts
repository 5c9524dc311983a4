import type { DIPHONE_INPUTS, DiphoneOutputs } from '../../common/api/diphones.ts'
import { borrow, borrowMissing, lendersFor, stopBorrowing } from '../diphones/borrow.ts'
import { chooseInstance } from '../diphones/choose-instance.ts'
import { diphoneInventory } from '../diphones/inventory.ts'
import { joinNeighbours } from '../diphones/join-neighbours.ts'
import { rankInstances } from '../diphones/rank-instances.ts'
import type { HandlersOf } from './context.ts'

export const DIPHONE_HANDLERS: HandlersOf<typeof DIPHONE_INPUTS, DiphoneOutputs> = {
  'diphones/list': (_, { project }) => diphoneInventory(project),
  'diphones/instances': (name, { project }) => rankInstances(project, name),
  'diphones/choose': ({ left, right, instance }, { project }) => {
    chooseInstance(project, left, right, instance)
    return null
  },
  'diphones/joined': (instance, { project }) => joinNeighbours(project, instance),
  'diphones/lenders': (name, { project }) => lendersFor(project, name),
  'diphones/borrow': ({ from, ...to }, { project }) => {
    borrow(project, to, from)
    return null
  },
  'diphones/borrow-missing': (_, { project }) => {
    borrowMissing(project)
    return null
  },
  'diphones/stop-borrowing': (_, { project }) => {
    stopBorrowing(project)
    return null
  },
}
