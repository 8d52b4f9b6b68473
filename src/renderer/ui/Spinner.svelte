<script lang="ts">
  const { size = 14 }: { size?: number } = $props();
</script>

<span aria-hidden="true" style:width="{size}px" style:height="{size}px"></span>

<style>
  span {
    flex: none;
    border: 2px solid;
    border-right-color: transparent;
    border-radius: 50%;
    animation: turn 800ms linear infinite;
  }
  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }
</style>
