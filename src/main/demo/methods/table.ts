import { ApiError, insufficientPermissions, type Payload } from '../core/answer';
import { grants, type Args, type Permission } from '../core/state';
import type { World } from '../core/world';
import { accountMethods } from './account-info';
import { albumEditMethods } from './album-edits';
import { albumListMethods } from './album-lists';
import { Call, type MethodSpec } from './call';
import { favouriteMethods } from './favourites';
import { geoMethods } from './geo';
import { groupMethods } from './groups';
import { legacyAuthMethods } from './legacy-auth';
import { photoDateMethods } from './photo-dates';
import { photoEditMethods } from './photo-edits';
import { photoInfoMethods } from './photo-info';
import { photoListMethods } from './photo-lists';
import { poolMethods } from './pools';
import { reflectionMethods } from './reflection';
import { searchMethods } from './search';
import { taggingMethods } from './tagging';

export type Method = MethodSpec & { writes: boolean };

const METHODS: ReadonlyMap<string, Method> = new Map(
  Object.entries({
    ...accountMethods,
    ...albumEditMethods,
    ...albumListMethods,
    ...favouriteMethods,
    ...geoMethods,
    ...groupMethods,
    ...legacyAuthMethods,
    ...photoDateMethods,
    ...photoEditMethods,
    ...photoInfoMethods,
    ...photoListMethods,
    ...poolMethods,
    ...searchMethods,
    ...taggingMethods,
    ...reflectionMethods(() => METHODS),
  }).map(([name, spec]) => [`flickr.${name}`, { ...spec, writes: grants(spec.perms, 'write') }]),
);

export function findMethod(name: string): Method | undefined {
  return METHODS.get(name);
}

export function runMethod(world: World, name: string, args: Args, perms: Permission): Payload | undefined {
  const method = findMethod(name);
  if (!method) throw new ApiError(world.behaviour.unknownMethodCode, `Method "${name}" not found`);
  if (!grants(perms, method.perms)) throw insufficientPermissions(method.perms, perms);
  return method.run(new Call(world, args, perms !== 'none', method.errors ?? {}));
}
