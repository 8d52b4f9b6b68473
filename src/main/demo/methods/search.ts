import { plainText } from '../core/markup';
import type { Photo } from '../core/state';
import { cleanTag, isMachineTag } from '../core/tags';
import type { Call, MethodSpecs } from './call';
import { allOf, commonFilters, DATE_FILTERS, listed, safeSearch, type PhotoTest } from './list-filters';
import { photoList, visibleLocation } from './list-items';
import { PAGED } from './paging';

const CRITERIA = `user_id? text? tags? machine_tags? ${DATE_FILTERS} license? bbox? has_geo? group_id?`;
const MACHINE_QUERY = /^(\*|[a-z]\w*):(?:(\*|[a-z]\w*)(?:=(.*))?)?$/i;

export const searchMethods: MethodSpecs = {
  'photos.search': {
    perms: 'none',
    args: `${CRITERIA} tag_mode? machine_tag_mode? sort? privacy_filter? safe_search? content_types? media? ${PAGED}`,
    errors: {
      1: 'Too many tags in ALL query',
      2: 'Unknown user',
      3: 'Parameterless searches have been disabled',
      4: 'You do not have permission to view this pool',
      11: 'No valid machine tags',
      12: 'Exceeded maximum allowable machine tags',
    },
    run(call) {
      const { args, world } = call;
      if (!CRITERIA.split(' ').some((name) => args[name.slice(0, -1)])) throw call.error(3);
      const owner = args.user_id ? call.member(2).nsid : undefined;
      const licences = call.ids('license');
      const wanted = allOf(
        (photo) => (owner ? photo.owner === owner : photo.privacy.isPublic),
        (photo) => !photo.hidden || (owner !== undefined && call.owns(photo)),
        (photo) => licences.length === 0 || licences.includes(String(photo.license)),
        ...[commonFilters, safeSearch, byText, byTags, byMachineTags, byPlace, byGroup].map((test) =>
          test(call),
        ),
      );
      const found = sorted(listed(call, wanted, world.behaviour.searchLagMs), args.sort);
      return photoList(call, found, { cap: world.behaviour.searchCap, most: args.bbox ? 250 : 500 });
    },
  },
};

function byText({ args }: Call): PhotoTest {
  const words = args.text?.toLowerCase().match(/\S+/g);
  if (!words) return () => true;
  return ({ title, description, tags }) => {
    const all = [title, plainText(description), ...tags.map((tag) => tag.raw)].join(' ').toLowerCase();
    return words.every((word) => (word.startsWith('-') ? !all.includes(word.slice(1)) : all.includes(word)));
  };
}

function byTags(call: Call): PhotoTest {
  const terms = call.ids('tags').map((term) => term.trim());
  if (call.args.tag_mode === 'all' && terms.length > 20) throw call.error(1);
  const has = (term: string): PhotoTest => {
    const clean = cleanTag(term);
    return (photo) => photo.tags.some((tag) => tag.clean === clean);
  };
  const unwanted = terms.filter((term) => term.startsWith('-')).map((term) => has(term.slice(1)));
  const wanted = combine(terms.filter((term) => !term.startsWith('-')).map(has), call.args.tag_mode);
  return (photo) => wanted(photo) && !unwanted.some((test) => test(photo));
}

function byMachineTags(call: Call): PhotoTest {
  const { machine_tag_mode: mode } = call.args;
  const queries = call.ids('machine_tags');
  if (queries.length > (mode === 'all' ? 16 : 8)) throw call.error(12);
  const tests = queries.map((query): PhotoTest => {
    const [, namespace, predicate, value] = MACHINE_QUERY.exec(query.trim().replaceAll('"', '')) ?? [];
    if (!namespace) throw call.error(11);
    const parts = [namespace, predicate, value && cleanTag(`a:a=${value}`).slice(4)];
    const fits = (held: string, index: number): boolean =>
      [held, '*', ''].includes(parts[index]?.toLowerCase() ?? '');
    return (photo) => photo.tags.some((tag) => isMachineTag(tag) && tag.clean.split(/[:=]/).every(fits));
  });
  return combine(tests, mode);
}

function combine(tests: PhotoTest[], mode: string | undefined): PhotoTest {
  return mode === 'all' || tests.length === 0
    ? allOf(...tests)
    : (photo) => tests.some((test) => test(photo));
}

function byPlace(call: Call): PhotoTest {
  const { bbox, has_geo: hasGeo } = call.args;
  if (!bbox && !hasGeo) return () => true;
  const [west = -180, south = -90, east = 180, north = 90] = bbox ? bbox.split(',').map(Number) : [];
  return (photo) => {
    const at = visibleLocation(call, photo);
    if (hasGeo === '0') return !at;
    return at !== null && at.lon >= west && at.lon <= east && at.lat >= south && at.lat <= north;
  };
}

function byGroup(call: Call): PhotoTest {
  if (!call.args.group_id) return () => true;
  const group = call.world.state.groups.find(({ id }) => id === call.args.group_id);
  if (!group || (group.isPrivate && !(group.joined && call.signedIn))) throw call.error(4);
  const pool = new Set(group.pool.map((entry) => entry.photoId));
  return (photo) => pool.has(photo.id);
}

function sorted(newestFirst: Photo[], order = 'date-posted-desc'): Photo[] {
  if (order.startsWith('date-taken'))
    newestFirst.sort((a, b) => Number(a.taken < b.taken) - Number(a.taken > b.taken));
  else if (!order.startsWith('date-posted')) newestFirst.sort((a, b) => b.views - a.views);
  return order.endsWith('-asc') ? newestFirst.reverse() : newestFirst;
}
