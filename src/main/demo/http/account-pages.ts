import { ME } from '../core/members';
import type { Handler } from './exchange';
import { markup, page } from './html';
import { refuseForeignCaller } from './own-origin';
import { readParams } from './params';

const ABILITIES = {
  read: 'see your photos, private ones included',
  write: 'see, upload and edit your photos',
  delete: 'see, upload, edit and delete your photos',
};
const GEO_AUDIENCES = ['Anyone', 'Contacts', 'Friends and family', 'Friends', 'Family', 'Only you'];

export const handleAuthorise: Handler = async (exchange) => {
  const { flickr, request: http } = exchange;
  const { oauth_token: token = '', perms, decision } = Object.fromEntries(await readParams(exchange));
  const request = flickr.credentials.findRequest(token);
  if (!request)
    return page('This link has expired', markup`<p>Start signing in again from the app.</p>`, 400);
  if (perms !== 'read' && perms !== 'write' && perms !== 'delete') {
    return page('Unknown permission set', markup`<p>The app must ask for read, write or delete.</p>`, 400);
  }
  if (http.method !== 'POST') {
    return page(
      'Authorize this app?',
      markup`<p>An app wants to use <strong>${ME.username}</strong>. It will be able to ${ABILITIES[perms]}.</p>
<form method="post">
<button name="decision" value="allow">OK, I'll authorize it</button>
<button name="decision" value="deny">No thanks</button>
</form>`,
    );
  }

  refuseForeignCaller(exchange);
  if (decision === 'deny') {
    flickr.credentials.endRequest(request);
    return page('Not authorized', markup`<p>The app was given no access.</p>`);
  }
  const verifier = flickr.credentials.approve(request, perms);
  if (request.callback === 'oob') {
    return page('Authorized', markup`<p>Type this code into the app:</p><p id="code">${verifier}</p>`);
  }
  const target = new URL(request.callback);
  if (target.protocol === 'http:' && !flickr.behaviour.keepHttpCallbacks) target.protocol = 'https:';
  target.searchParams.set('oauth_token', token);
  target.searchParams.set('oauth_verifier', verifier);
  return { status: 302, headers: { Location: target.href } };
};

/** The setting whose absence causes location error 7. */
export const handleGeoPrivacy: Handler = async (exchange) => {
  const { flickr, request } = exchange;
  const saving = request.method === 'POST';
  if (saving) {
    refuseForeignCaller(exchange);
    const chosen = Object.fromEntries(await readParams(exchange)).geoperms ?? '';
    flickr.setBehaviour({ geoPerms: /^[1-6]$/.test(chosen) ? Number(chosen) : 1 });
  }
  const { geoPerms } = flickr.behaviour;
  const options = GEO_AUDIENCES.map(
    (name, index) =>
      markup`<option value="${index + 1}" ${index + 1 === geoPerms ? 'selected' : ''}>${name}</option>`,
  );
  const unset = geoPerms === 0 ? 'Photos cannot be given a location until you save a choice.' : '';
  return page(
    'Location privacy',
    markup`<p role="status">${saving ? 'Saved.' : unset}</p>
<form method="post">
<p><label>Who can see where your photos were taken? <select name="geoperms">${options}</select></label></p>
<button>Save</button>
</form>`,
  );
};
