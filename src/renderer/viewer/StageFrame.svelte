<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Point } from '../grid/geometry';
  import type { Magnifier } from './magnifier.svelte';

  const CLICK_SLACK = 4;
  const { magnifier, enabled, children }: { magnifier: Magnifier; enabled: boolean; children: Snippet } =
    $props();
  let press = $state<{ last: Point; travelled: number } | null>(null);

  function fromMiddle(event: MouseEvent & { currentTarget: HTMLElement }): Point {
    const { left, top, width, height } = event.currentTarget.getBoundingClientRect();
    return { x: event.clientX - left - width / 2, y: event.clientY - top - height / 2 };
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (!enabled || event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    press = { last: fromMiddle(event), travelled: 0 };
  }

  function onpointermove(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (!press) return;
    const point = fromMiddle(event);
    const [x, y] = [point.x - press.last.x, point.y - press.last.y];
    magnifier.panBy(x, y);
    press = { last: point, travelled: press.travelled + Math.hypot(x, y) };
  }

  function onpointerup(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (press && press.travelled < CLICK_SLACK) magnifier.toggle(fromMiddle(event));
    press = null;
  }

  // A pinch on a trackpad arrives as a wheel with Ctrl, in much smaller steps.
  function onwheel(event: WheelEvent & { currentTarget: HTMLElement }): void {
    if (!enabled) return;
    event.preventDefault();
    const strength = Math.min(0.25, Math.abs(event.deltaY) / (event.ctrlKey ? 100 : 400));
    magnifier.zoomBy(Math.exp(-Math.sign(event.deltaY) * strength), fromMiddle(event));
  }
</script>

<div
  class="frame"
  class:enabled
  class:zoomed={magnifier.zoomed}
  class:pressed={press !== null}
  role="presentation"
  bind:clientWidth={magnifier.frame.width}
  bind:clientHeight={magnifier.frame.height}
  {onpointerdown}
  {onpointermove}
  {onpointerup}
  onpointercancel={() => (press = null)}
  {onwheel}
>
  {@render children()}
</div>

<style>
  .frame {
    position: absolute;
    inset: 0;
    display: grid;
    place-items: center;
    overflow: clip;
    touch-action: none;
  }
  .enabled {
    cursor: zoom-in;
  }
  .zoomed {
    cursor: grab;
  }
  .zoomed.pressed {
    cursor: grabbing;
  }
</style>
