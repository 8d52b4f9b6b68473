import type { Edit } from '../../shared/edit';
import { LICENSES, PRIVACY_LABELS } from '../../shared/labels';
import type { Preset } from '../../shared/settings';
import type { SelectionSummary } from '../../shared/views';

/** Takes only what all the photos share. */
export function presetFrom(name: string, { tags, count, values }: SelectionSummary): Preset {
  return {
    name: name.trim(),
    tags: tags.filter((each) => each.count === count).map(({ tag }) => tag),
    ...(!values.license.mixed && values.license.value !== null && { license: values.license.value }),
    ...(!values.privacy.mixed && { privacy: values.privacy.value }),
  };
}

export function editOf({ tags, license, privacy }: Preset): Edit {
  return { addTags: tags, license, privacy };
}

export function sameName(a: Preset, b: Preset): boolean {
  return a.name.toLowerCase() === b.name.toLowerCase();
}

/** Takes the place of any preset with the same name. */
export function withPreset(presets: Preset[], preset: Preset): Preset[] {
  return [...presets.filter((other) => !sameName(other, preset)), preset].sort((a, b) =>
    a.name.localeCompare(b.name),
  );
}

/** A line for each thing that the preset sets. */
export function describePreset({ tags, license, privacy }: Preset): string[] {
  const licence = LICENSES.find(({ id }) => id === license);
  return [
    tags.length > 0 && `Tags: ${tags.join(', ')}`,
    licence && `Licence: ${licence.name}`,
    privacy && `Privacy: ${PRIVACY_LABELS[privacy]}`,
  ].filter((line) => typeof line === 'string');
}
