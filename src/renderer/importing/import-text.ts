import { count } from '../../shared/format';
import type { SkippedFile } from '../../shared/media';
import type { ImportProgress } from '../../shared/views';

export function describeImport({ added, known, skipped }: ImportProgress): string {
  const parts = [
    added > 0 && `Added ${count(added, 'photo')}.`,
    known > 0 && `${count(known, 'file was', 'files were')} here already.`,
    skipped.length > 0 && `Skipped ${count(skipped.length, 'file')}.`,
  ];
  return parts.filter(Boolean).join(' ') || 'No photos or videos were found.';
}

export function groupByReason(skipped: SkippedFile[]): { reason: string; names: string[] }[] {
  const groups = new Map<string, string[]>();
  for (const { path, reason } of skipped) {
    const names = groups.get(reason) ?? [];
    names.push(path.split(/[\\/]/).at(-1) ?? path);
    groups.set(reason, names);
  }
  return [...groups].map(([reason, names]) => ({ reason, names }));
}
