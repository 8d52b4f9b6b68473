<script lang="ts">
  import type { ConsoleCall, ConsoleQuestion } from '../../shared/explore-contract';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';

  interface Props {
    call: ConsoleCall;
    question: ConsoleQuestion;
    onconfirm: () => void;
    oncancel: () => void;
  }

  const WORDS = {
    write: [
      'Change something on Flickr?',
      'This call writes to the account at once, and Proofsheet cannot undo it.',
    ],
    delete: ['Delete from Flickr?', 'This call deletes at once, and nothing can bring back what it deletes.'],
    exchange: [
      'Exchange the old token?',
      'Flickr then ends the old token within a day. The new one is neither shown nor kept.',
    ],
    unknown: [
      'Make a call that may write?',
      'Flickr has not said what this method does, so it may change the account.',
    ],
  } as const;
  const { call, question, onconfirm, oncancel }: Props = $props();
  const [title, text] = $derived(WORDS[question.effect]);
  const lines = $derived([
    call.method,
    ...Object.entries(call.args).map(([name, value]) => `${name}=${value}`),
  ]);
</script>

<Dialog {title} onclose={oncancel}>
  <p>{text}</p>
  <pre class="selectable">{lines.join('\n  ')}</pre>
  <div class="row end">
    <Button onclick={oncancel}>Cancel</Button>
    <Button kind={question.effect === 'delete' ? 'danger' : 'primary'} onclick={onconfirm}>
      Make the call
    </Button>
  </div>
</Dialog>

<style>
  pre {
    max-height: 40vh;
    margin: 0;
    padding: 10px 12px;
    overflow: hidden auto;
    border-radius: var(--radius);
    background: var(--hover);
    font:
      12px/1.5 ui-monospace,
      monospace;
    white-space: pre-wrap;
  }
</style>
