<script lang="ts">
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';

  const { questions } = useServices();
</script>

{#each questions.current ? [questions.current] : [] as question (question)}
  <Dialog title={question.title} onclose={() => questions.answer(false)}>
    {#each question.consequences as consequence (consequence)}<p class="selectable">{consequence}</p>{/each}
    <!-- Cancel comes first and so has the focus: a stray Enter changes nothing. -->
    <div class="row end">
      <Button onclick={() => questions.answer(false)}>Cancel</Button>
      <Button kind={question.danger ? 'danger' : 'primary'} onclick={() => questions.answer(true)}>
        {question.confirm}
      </Button>
    </div>
  </Dialog>
{/each}
