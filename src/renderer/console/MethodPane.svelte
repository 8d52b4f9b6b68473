<script lang="ts">
  import { untrack } from 'svelte';
  import { count } from '../../shared/format';
  import Spinner from '../ui/Spinner.svelte';
  import { bench } from './bench.svelte';
  import CallForm from './CallForm.svelte';
  import Outcome from './Outcome.svelte';

  const { method }: { method: string } = $props();
  const { methods } = bench;
  const draft = untrack(() => bench.draftFor(method));
  const info = $derived(methods.details.get(method));
</script>

<h2 class="selectable">{method}</h2>
{#if info === undefined && !methods.trouble}
  <p class="row muted" role="status"><Spinner /> Asking Flickr about it…</p>
{:else}
  {#if info}
    <ul class="row wrap small" aria-label="Needs">
      <li class:writes={info.permission === 'write' || info.permission === 'delete'}>
        {info.permission === 'none' ? 'No permission' : `Needs ${info.permission} permission`}
      </li>
      <li>{info.needsLogin ? 'Needs login' : 'No login'}</li>
      <li>{info.needsSigning ? 'Needs signing' : 'No signing'}</li>
    </ul>
    {#if info.description}<p class="description selectable">{info.description}</p>{/if}
  {:else}
    <p class="muted">There is no description of this method. Its arguments can go under “Other arguments”.</p>
  {/if}
  <CallForm {method} info={info ?? null} {draft} />
  <Outcome caller={draft.caller} errors={info?.errors} />
  {#if info && info.errors.length > 0}
    <details>
      <summary>{count(info.errors.length, 'error code')}</summary>
      <dl class="small selectable">
        {#each info.errors as { code, message, description }, index (index)}
          <dt class="muted">{code}</dt>
          <dd>{message} <span class="muted">{description}</span></dd>
        {/each}
      </dl>
    </details>
  {/if}
{/if}

<style>
  ul {
    gap: 4px;
    margin-top: -4px;
  }
  li {
    padding: 2px 9px;
    border-radius: 12px;
    background: var(--hover);
  }
  .writes {
    background: var(--danger-wash);
    color: var(--danger);
  }
  .description {
    white-space: pre-line;
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 4px 12px;
  }
  dt {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
</style>
