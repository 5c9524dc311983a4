import type { PhoneSetEdit, PhoneSetState } from '../../common/api/phones.ts'
import { UserError } from '../../common/errors.ts'
import { editPhoneSet } from '../../common/phone-set-edits.ts'
import { DRAFTED, draftPhoneSet, type PhoneSet } from '../../common/phone-set.ts'
import { commitStep } from './history.ts'
import { KNOWN_SETS, phoneInventory, phoneSetOf } from './phone-inventory.ts'
import type { Project } from './project.ts'
import { readSetting } from './settings.ts'

const builtInNames = KNOWN_SETS.map(({ name }) => name)

export function phoneSetState(project: Project): PhoneSetState {
  const isStored = readSetting(project, 'phoneSet') !== null
  return { phoneSet: phoneSetOf(project), isStored, builtInNames, inventory: phoneInventory(project) }
}

function store(project: Project, to: PhoneSet | null): void {
  const from = readSetting(project, 'phoneSet')
  if (JSON.stringify(from) !== JSON.stringify(to))
    commitStep(project, 'change phone set', [{ kind: 'phoneSet', from, to }])
}

export function changePhoneSet(project: Project, edit: PhoneSetEdit): void {
  project.transaction(() => store(project, editPhoneSet(phoneSetOf(project), edit)))
}

/** With no name, the set follows the imported labels again. */
export function startPhoneSetFrom(project: Project, name: string | null): void {
  if (name === null) return store(project, null)
  if (name === DRAFTED)
    return store(project, draftPhoneSet(phoneInventory(project).map(({ symbol }) => symbol)))
  const builtIn = KNOWN_SETS.find((known) => known.name === name)
  if (!builtIn) throw new UserError(`There is no phone set ${name}. Madi has ${builtInNames.join(', ')}.`)
  store(project, builtIn)
}
