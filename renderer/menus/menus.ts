import { COMMAND_IDS, inGroups, type CommandId } from '../app/commands.ts'

const familyOf = (id: CommandId) => id.split('.')[0]

/** A menu for each group. Commands whose ids begin alike make a section of it. */
export const menus = () =>
  inGroups(COMMAND_IDS.filter((id) => id !== 'help.menu')).map(({ group, ids }) => ({
    group,
    sections: [...Map.groupBy(ids, familyOf).values()],
  }))

export type Menu = ReturnType<typeof menus>[number]
