<script setup lang="ts">
import { Mic } from 'lucide-vue-next'
import { t } from '../app/i18n.ts'
import EmptyState from '../widgets/EmptyState.vue'
</script>

<template>
  <EmptyState :icon="Mic" :title="t('Nothing to record yet')" />
</template>
