<script lang="ts">
  interface Props {
    label: string;
    checked: boolean;
    onchange: (checked: boolean) => void;
  }

  const { label, checked, onchange }: Props = $props();
</script>

<button type="button" role="switch" aria-checked={checked} onclick={() => onchange(!checked)}>
  <span class="track"></span>{label}
</button>

<style>
  button {
    display: inline-flex;
    gap: 7px;
    align-items: center;
    justify-self: start;
    border-radius: 4px;
    outline-offset: 3px;
    text-align: left;
  }
  .track {
    flex: none;
    width: 26px;
    height: 15px;
    padding: 1px;
    border: 1px solid transparent;
    border-radius: 8px;
    background: light-dark(#8a8a8a, #6b6b6b);
  }
  .track::before {
    display: block;
    width: 11px;
    height: 11px;
    border-radius: 50%;
    background: white;
    content: '';
    forced-color-adjust: none;
    transition: translate 120ms;
  }
  [aria-checked='true'] .track {
    background: var(--accent);
  }
  [aria-checked='true'] .track::before {
    translate: 11px;
  }
</style>
