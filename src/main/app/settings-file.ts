import { z } from 'zod';
import { DEFAULT_SETTINGS, settingsSchema, type Settings } from '../../shared/settings';
import { JsonFile, type Storage } from '../system/json-file';

/** A setting that the file lacks, as one added since it was written, takes its default. */
const storedSchema = z
  .looseObject({})
  .transform((stored): unknown => ({ ...DEFAULT_SETTINGS, ...stored }))
  .pipe(settingsSchema);

export async function openSettings(storage: Storage, path: string): Promise<JsonFile<Settings>> {
  const file = await new JsonFile<Settings>(storage, path, storedSchema, DEFAULT_SETTINGS).load();
  if (file.damaged) {
    await file.save({ ...DEFAULT_SETTINGS, withholdLocation: true });
    storage.report(
      'Any private zones were lost with the settings, so “Send without location” is now on. Check the settings before turning it off.',
    );
  }
  return file;
}
