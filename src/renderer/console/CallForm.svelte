<script lang="ts">
  import { messageOf } from '../../shared/errors';
  import type { MethodInfo, Signing } from '../../shared/explore-contract';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import Field from '../ui/Field.svelte';
  import { bench, type Draft } from './bench.svelte';
  import { callArguments } from './call-arguments';
  import FormatChoice from './FormatChoice.svelte';

  /** A method that Flickr does not describe has no `info`, but can still be called. */
  const { method, info, draft }: { method: string; info: MethodInfo | null; draft: Draft } = $props();
  /** A search has dozens of optional arguments, which would push the answer out of sight. */
  const FOLD_ABOVE = 6;
  const { main } = useServices();
  const typeable = $derived(info?.arguments.filter(({ supplied }) => !supplied) ?? []);
  const folded = $derived(typeable.length > FOLD_ABOVE ? typeable.filter(({ optional }) => optional) : []);
  const supplied = $derived(info?.arguments.filter(({ supplied }) => supplied).map(({ name }) => name) ?? []);
  const signing: Signing = $derived(
    draft.signing ?? (info?.legacy ? 'legacy' : main.account.status === 'signed-in' ? 'oauth' : 'key'),
  );
  const filled = $derived(folded.filter(({ name }) => draft.values[name]).length);
  let moreError = $state<string | null>(null);
  let moreOpen = $state(false);

  const advice = $derived.by(() => {
    if (signing === 'legacy')
      return 'Flickr has refused new legacy logins since 2017. The token, if any, comes from Legacy sign-in.';
    if (info?.legacy) return 'This method takes only the legacy signature.';
    return signing === 'key' && info?.needsLogin
      ? 'This method needs a login, so Flickr will refuse the key alone.'
      : null;
  });

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    moreError = null;
    try {
      void draft.caller.send({
        method,
        args: callArguments(draft.values, draft.more),
        signing,
        format: bench.format,
      });
    } catch (error) {
      moreError = messageOf(error);
      moreOpen = true;
    }
  }
</script>

{#snippet fields(list: MethodInfo['arguments'])}
  <div class="fields">
    {#each list as { name, optional, description } (name)}
      <Field label={optional ? name : `${name} (required)`}>
        {#snippet children(control)}
          <!-- Flickr is the judge of what is missing: its refusal is worth seeing in a console. -->
          <input
            {...control}
            aria-describedby={description ? `${control.id}-about` : undefined}
            maxlength="10000"
            bind:value={draft.values[name]}
          />
          {#if description}<p id="{control.id}-about" class="about small muted selectable">
              {description}
            </p>{/if}
        {/snippet}
      </Field>
    {/each}
  </div>
{/snippet}

<form class="stack" aria-label="Call" {onsubmit}>
  {@render fields(typeable.filter((argument) => !folded.includes(argument)))}
  {#if folded.length > 0}
    <details>
      <summary>{folded.length} optional arguments{filled > 0 ? `, ${filled} filled in` : ''}</summary>
      {@render fields(folded)}
    </details>
  {/if}
  <details bind:open={moreOpen}>
    <summary>Other arguments{draft.more.trim() ? ', filled in' : ''}</summary>
    <Field
      label="One name=value a line"
      error={moreError}
      note="Empty fields are left out. To send an empty value, write name= here.{supplied.length > 0
        ? ` Proofsheet supplies ${supplied.join(' and ')}.`
        : ''}"
    >
      {#snippet children(control)}
        <textarea {...control} rows="2" maxlength="10000" bind:value={draft.more}></textarea>
      {/snippet}
    </Field>
  </details>
  <div class="row wrap">
    <Button kind="primary" type="submit" busy={draft.caller.busy}>Call</Button>
    <select aria-label="Sign with" bind:value={() => signing, (chosen) => (draft.signing = chosen)}>
      <option value="key">Key only</option>
      <option value="oauth">OAuth</option>
      <option value="legacy">Legacy api_sig</option>
    </select>
    <FormatChoice />
  </div>
  {#if advice}<p class="small muted">{advice}</p>{/if}
</form>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(190px, 1fr));
    gap: 10px 12px;
    align-items: start;
  }
  .fields:not(:has(:global(input))) {
    display: none;
  }
  .about {
    max-height: 4.2em;
    overflow: hidden;
    white-space: pre-line;
  }
  input:focus + .about {
    max-height: none;
  }
  textarea {
    resize: vertical;
  }
  select {
    width: auto;
  }
</style>
