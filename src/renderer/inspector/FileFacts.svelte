<script lang="ts">
  import { formatCoordinates } from '../../shared/coordinates';
  import { formatBytes } from '../../shared/format';
  import type { FileDetails } from '../../shared/views';
  import FactList, { type Fact } from '../ui/FactList.svelte';

  const { file }: { file: FileDetails } = $props();
  const joined = (...parts: unknown[]): string => parts.filter(Boolean).join(' · ');
  const rounded = (value: number): number => Number(value.toFixed(1));
  const shutter = (seconds: number): string =>
    seconds < 0.3 ? `1/${Math.round(1 / seconds)} s` : `${rounded(seconds)} s`;

  const facts = $derived.by((): Fact[] => {
    const { name, lens, exposure, aperture, focalLength, iso } = file.camera;
    return [
      ['File', file.name],
      ['Format', joined(file.format, formatBytes(file.size))],
      ['Pixels', file.width && file.height && `${file.width} × ${file.height}`],
      ['Camera', name],
      ['Lens', joined(lens, focalLength && `${rounded(focalLength)} mm`)],
      [
        'Exposure',
        joined(exposure && shutter(exposure), aperture && `ƒ/${rounded(aperture)}`, iso && `ISO ${iso}`),
      ],
      ['Time zone', file.offset && `UTC${file.offset}`],
      ['GPS in file', file.location && formatCoordinates(file.location)],
    ];
  });
</script>

<FactList {facts} />
