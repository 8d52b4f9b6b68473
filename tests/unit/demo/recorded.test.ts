import { readFileSync } from 'node:fs';
import { XMLParser } from 'fast-xml-parser';
import { expect, test } from 'vitest';
import { toXml } from '../../../src/main/demo/core/xml';
import { baseString, signatureOf } from '../../../src/main/demo/http/signature';
import { imaginaryFile } from '../../support/demo';
import { describeWithShared, sharedPath } from '../../support/shared-data';
import { core } from './helpers';

const recorded = (name: string) => readFileSync(sharedPath(`flickr-recorded/${name}`), 'utf8');

/** Every path in an answer with its type, such as `.photo.dates.posted string`. */
function shapeOf(node: unknown, path = ''): string[] {
  if (Array.isArray(node)) return [`${path} array`, ...node.flatMap((item) => shapeOf(item, `${path}[]`))];
  if (typeof node !== 'object' || node === null) return [`${path} ${node === null ? 'string' : typeof node}`];
  return Object.entries(node).flatMap(([key, value]) => shapeOf(value, `${path}.${key}`));
}

/** Every element and attribute path in a document. */
function xmlShapeOf(xml: string): string[] {
  const parser = new XMLParser({
    ignoreAttributes: false,
    isArray: (_name, _path, _leaf, attribute) => !attribute,
  });
  return shapeOf(parser.parse(xml)).map((line) => line.split(' ')[0]!.replace(/\[\]|\.#text/g, ''));
}

const missing = (wanted: string[], held: string[]) =>
  [...new Set(wanted)].filter((line) => !held.includes(line));

/** Pro gifts and place names are not simulated. */
const NOT_SIMULATED = /\.gift|@_woeid/;
const EXTRAS =
  'description,license,date_upload,date_taken,owner_name,icon_server,original_format,last_update,geo,tags,' +
  'machine_tags,views,media,path_alias,safety_level,realname,count_views,count_comments,' +
  ['sq', 'q', 't', 's', 'n', 'm', 'z', 'c', 'l', 'h', 'k', 'o'].map((size) => `url_${size}`).join();

function account() {
  const demo = core({}, true);
  const photo_id = demo.upload({ tags: 'cat a:b=c' }, imaginaryFile('a.jpg', { width: 2560, height: 1600 }));
  const video = demo.upload({ tags: 'film' }, imaginaryFile('a.mp4', { format: 'mp4' }));
  for (const id of [photo_id, video])
    demo.call('photos.geo.setLocation', { photo_id: id, lat: '1', lon: '2' });
  const ticket = demo.upload({ async: '1' });
  return { ...demo, photo_id, video, ticket, photoset_id: demo.flickr.albums()[0]!.id };
}

type Ask = (demo: ReturnType<typeof account>) => any;

const JSON_ANSWERS: Record<string, Ask> = {
  'photos.getInfo': ({ call, photo_id }) => call('photos.getInfo', { photo_id }),
  'photos-list': ({ call }) => call('people.getPhotos', { user_id: 'me' }),
  'photosets.getList': ({ call }) => call('photosets.getList'),
  'photosets.getPhotos': ({ call, photoset_id }) => call('photosets.getPhotos', { photoset_id }),
  'photosets.create': ({ call, photo_id }) =>
    call('photosets.create', { title: 'A', primary_photo_id: photo_id }),
  'photos.upload.checkTickets-done': ({ call, ticket }) =>
    call('photos.upload.checkTickets', { tickets: ticket }),
  'photosets.removePhotos-error-1': ({ call }) => call('photosets.removePhotos', { photoset_id: '1' }),
};

const XML_ANSWERS: Record<string, Ask> = {
  'groups.pools.getGroups': ({ call }) => call('groups.pools.getGroups'),
  'people.getPublicPhotos-empty': ({ call }) => call('photos.search', { tags: 'absent' }),
  'people.getUploadStatus': ({ call, flickr }) => (
    flickr.setBehaviour({ pro: false }),
    call('people.getUploadStatus')
  ),
  'photos.addTags': ({ call, photo_id }) => call('photos.addTags', { photo_id, tags: 'new' }),
  'photos.getInfo-error-1': ({ call }) => call('photos.getInfo', { photo_id: '1' }),
  'photos.getInfo-machine-tags': ({ call, photo_id }) => call('photos.getInfo', { photo_id }),
  'photos.getInfo-video': ({ call, video }) => call('photos.getInfo', { photo_id: video }),
  'photos.getSizes-video': ({ call, video }) => call('photos.getSizes', { photo_id: video }),
  'photos.licenses.getInfo': ({ call }) => call('photos.licenses.getInfo'),
  'photosets.getPhotos-extras': ({ call, photoset_id }) =>
    call('photosets.getPhotos', { photoset_id, extras: EXTRAS }),
  'tags.getListUserRaw': ({ call }) => call('tags.getListUserRaw'),
  'upload-ok': ({ send }) => send(),
  'upload-async-ticket': ({ send }) => send({ async: '1' }),
  'upload-ok-with-secrets': ({ send, flickr }) => (
    flickr.setBehaviour({ uploadAnswerHasSecrets: true }),
    send()
  ),
};

describeWithShared('flickr-recorded', 'the demo beside recorded Flickr answers', () => {
  test('reproduces every signature vector', () => {
    const { vectors } = JSON.parse(recorded('oauth-vectors.json'));
    expect(vectors.length).toBeGreaterThan(10);
    for (const vector of vectors) {
      const base = baseString(vector.method, vector.url, vector.params);
      expect(base, vector.id).toBe(vector.baseString);
      expect(signatureOf(base, vector.consumerSecret, vector.tokenSecret), vector.id).toBe(vector.signature);
    }
  });

  test.each(Object.entries(JSON_ANSWERS))('%s has the recorded JSON fields and types', (name, ask) => {
    const wanted = shapeOf(JSON.parse(recorded(`${name}.json`))).filter((line) => !NOT_SIMULATED.test(line));
    expect(missing(wanted, shapeOf(ask(account())))).toEqual([]);
  });

  // That recording is old, and its types differ from newer ones and from item to item.
  test('lists have every recorded extra', () => {
    const names = (answer: unknown) => shapeOf(answer).map((line) => line.split(' ')[0]!);
    const answer = account().call('photos.recentlyUpdated', { min_date: '1', extras: EXTRAS });
    expect(missing(names(JSON.parse(recorded('photos.recentlyUpdated-extras.json'))), names(answer))).toEqual(
      [],
    );
  });

  test.each(Object.entries(XML_ANSWERS))('%s has the recorded elements and attributes', (name, ask) => {
    const answer = ask(account());
    const wanted = xmlShapeOf(recorded(`${name}.xml`)).filter((line) => !NOT_SIMULATED.test(line));
    expect(missing(wanted, xmlShapeOf(typeof answer === 'string' ? answer : toXml(answer)))).toEqual([]);
  });

  test('every method exists on Flickr and needs the same permission there', () => {
    const { methods } = JSON.parse(recorded('methods.json'));
    const { call } = core();
    const names: string[] = call('reflection.getMethods').methods.method.map(
      (method: any) => method._content,
    );
    const permission = (method_name: string) =>
      ['none', 'read', 'write', 'delete'][
        call('reflection.getMethodInfo', { method_name }).method.requiredperms
      ];
    expect(names.length).toBeGreaterThan(60);
    expect(names.filter((name) => methods[name]?.requiredperms !== permission(name))).toEqual([]);
  });
});
