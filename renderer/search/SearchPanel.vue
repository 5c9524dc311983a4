<script setup lang="ts">
import { X } from 'lucide-vue-next'
import { t } from '../app/i18n.ts'
import { useSearch } from './search.ts'

const search = useSearch()
</script>

<template>
  <aside class="side column" :aria-label="t('Search')">
    <div class="bar">
      <h2 class="fill">{{ t('Search') }}</h2>
      <button class="tool" :aria-label="t('Close the search')" @click="search.isOpen = false">
        <X :size="15" />
      </button>
    </div>
  </aside>
</template>
