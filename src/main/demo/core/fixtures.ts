import { z } from 'zod';
import { storedDescription } from './markup';
import { createPhoto } from './photos';
import { groupSchema, photoSchema, type Group, type Photo } from './state';
import { newTags } from './tags';
import type { World } from './world';

const photoFixture = photoSchema
  .pick({
    owner: true,
    media: true,
    title: true,
    description: true,
    privacy: true,
    license: true,
    safetyLevel: true,
    posted: true,
    taken: true,
    views: true,
    artwork: true,
  })
  .extend({
    tags: z.array(z.string()),
    location: z.object({ lat: z.number(), lon: z.number() }),
    width: z.int().min(1).max(8000),
    height: z.int().min(1).max(8000),
  })
  .partial()
  .strict();

const groupFixture = groupSchema.omit({ id: true }).strict();

export type PhotoFixture = z.input<typeof photoFixture>;
export type GroupFixture = z.input<typeof groupFixture>;

/** Adds a generated photo as if it had been there for long: no call, no lag, no limits. */
export function addPhotoFixture(world: World, fixture: unknown): Photo {
  const { tags = [], description = '', location, width, height, ...given } = photoFixture.parse(fixture);
  const defined = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  const format = given.media === 'video' ? 'mp4' : 'jpeg';
  return createPhoto(
    world,
    { name: '', size: 0, sha256: '', format, width, height },
    {
      ...defined,
      description: storedDescription(description),
      tags: newTags(world, tags),
      location: location ? { ...location, accuracy: 16, context: 0 } : null,
      storedAt: null,
    },
  );
}

export function addGroupFixture(world: World, fixture: unknown): Group {
  const group = { ...groupFixture.parse(fixture), id: `${20_000_000 + world.nextNumber()}@N20` };
  world.state.groups.push(group);
  return group;
}
