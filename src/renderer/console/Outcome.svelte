<script lang="ts">
  import type { MethodInfo } from '../../shared/explore-contract';
  import { count } from '../../shared/format';
  import TroubleNotice from '../explore/TroubleNotice.svelte';
  import Banner from '../ui/Banner.svelte';
  import type { Caller } from './caller.svelte';
  import ConfirmCall from './ConfirmCall.svelte';

  const { caller, errors = [] }: { caller: Caller; errors?: MethodInfo['errors'] } = $props();
  const { call, answer, trouble, question } = $derived(caller);
  const reveal = (element: HTMLElement): void => element.scrollIntoView({ block: 'nearest' });
</script>

{#if question && call}
  <ConfirmCall
    {call}
    {question}
    onconfirm={() => caller.repeat(true)}
    oncancel={() => (caller.question = null)}
  />
{:else if trouble}
  <!-- A call is never repeated unasked: it may write. -->
  <div {@attach reveal}><TroubleNotice {trouble} automatic={false} onretry={() => caller.repeat()} /></div>
{:else if answer}
  {@const { error, baseString } = answer}
  <section class="stack" aria-label="Answer" {@attach reveal}>
    <div class="row">
      <h3 class="grow truncated">Answer</h3>
      <span class="small muted" role="status">HTTP {answer.status} · {answer.milliseconds} ms</span>
    </div>
    {#if error}
      <Banner severity="error">
        {error.code === null ? '' : `Error ${error.code}: `}{error.message}
        <p class="small">{errors.find(({ code }) => code === error.code)?.description}</p>
      </Banner>
    {/if}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
    <pre class="selectable" role="region" aria-label="Body" tabindex="0">{answer.body}</pre>
    {#if answer.omitted > 0}
      <p class="small muted">
        {count(answer.omitted, 'more character is', 'more characters are')} not shown.
      </p>
    {/if}
    <h3>Signature base string</h3>
    {#if baseString}
      <pre class="base selectable" role="region" aria-label="Signature base string">{baseString}</pre>
    {/if}
    <p class="small muted">
      {baseString ? '' : 'A call with the key only is not signed.'}
      Keys, tokens, secrets and image addresses are masked.
    </p>
  </section>
{/if}

<style>
  section {
    gap: 8px;
  }
  h3 {
    font-size: 13px;
    font-weight: 600;
  }
  pre {
    max-height: 44vh;
    margin: 0;
    padding: 10px 12px;
    overflow: hidden auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--panel);
    cursor: text;
    font:
      12px/1.5 ui-monospace,
      monospace;
    white-space: pre-wrap;
  }
  .base {
    word-break: break-all;
  }
</style>
