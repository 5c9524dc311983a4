<script setup lang="ts">
import { ChevronRight } from 'lucide-vue-next'
import { nextTick, onBeforeUnmount, onMounted, ref, useTemplateRef } from 'vue'
import type { CommandGroup } from '../app/command.ts'
import { t } from '../app/i18n.ts'
import ModalDialog from '../widgets/ModalDialog.vue'
import { itemAfterKey, itemsOf } from './menu-keys.ts'
import { menus } from './menus.ts'
import SubMenu from './SubMenu.vue'

/** The pointer may cross other items for this long on its way to the open submenu. */
const HOVER_MS = 140

const emit = defineEmits<{ close: [] }>()

const root = useTemplateRef('root')
const opened = ref<CommandGroup | null>(null)
let hovering: number | undefined

async function enter(item: HTMLElement, group: CommandGroup): Promise<void> {
  opened.value = group
  await nextTick()
  itemsOf(item.nextElementSibling!)[0]?.focus()
}

const stay = () => clearTimeout(hovering)

function hover(item: HTMLElement, group: CommandGroup): void {
  stay()
  const open = () => {
    item.focus()
    opened.value = group
  }
  hovering = window.setTimeout(open, opened.value ? HOVER_MS : 0)
}

function onKey(event: KeyboardEvent): void {
  const item = event.target as HTMLElement
  const parent = item.closest('[role=menu]')!.previousElementSibling as HTMLElement | null
  const isInSubmenu = item.closest('[role=menu]') !== root.value
  const { key } = event
  event.preventDefault()
  if (key === 'Enter' || key === ' ' || (key === 'ArrowRight' && !isInSubmenu)) return item.click()
  if (isInSubmenu && (key === 'ArrowLeft' || key === 'Escape')) parent?.focus()
  else if (key === 'Escape' || key === 'Tab' || key === 'F10') emit('close')
  else itemAfterKey(item, key)?.focus()
  if (document.activeElement?.closest('[role=menu]') === root.value) opened.value = null
}

onMounted(() => itemsOf(root.value!)[0]?.focus())
onBeforeUnmount(stay)
</script>

<template>
  <ModalDialog :title="t('Menu')" class="holder" light @mousedown.prevent @close="emit('close')">
    <div ref="root" class="menu" role="menu" :aria-label="t('Menu')" @keydown="onKey">
      <template v-for="menu in menus()" :key="menu.group">
        <button
          class="list-row"
          role="menuitem"
          aria-haspopup="menu"
          :aria-expanded="opened === menu.group"
          tabindex="-1"
          @pointerenter="hover($event.currentTarget as HTMLElement, menu.group)"
          @pointerleave="stay"
          @click="enter($event.currentTarget as HTMLElement, menu.group)"
        >
          <span class="fill">{{ t(menu.group) }}</span>
          <ChevronRight :size="14" class="muted" />
        </button>
        <SubMenu v-if="opened === menu.group" :menu="menu" class="menu" />
      </template>
    </div>
  </ModalDialog>
</template>

<style scoped>
.holder {
  margin: 38px 0 0 8px;
  overflow: visible;
  border: 0;
  box-shadow: none;
}
.holder::backdrop {
  background: none;
}
.menu {
  --row: 26px;
  min-width: 150px;
  padding: 4px 0;
  border: 1px solid var(--line-strong);
  border-radius: 8px;
  background: var(--paper);
  box-shadow: 0 6px 24px var(--shadow);
}
.menu .menu {
  position: absolute;
  top: 0;
  left: 100%;
}
[aria-expanded='true'] {
  background: var(--accent-soft);
}
</style>
