import { bit, text } from '../core/answer';
import { PERMISSIONS } from '../core/state';
import type { MethodSpec, MethodSpecs } from './call';

const SHARED_ERRORS = {
  100: 'Invalid API Key',
  105: 'Service currently unavailable',
  111: 'Format not found',
};
const SIGNING_ERRORS = { 96: 'Invalid signature', 97: 'Missing signature' };
const LOGIN_ERRORS = { 98: 'Invalid auth token', 99: 'Insufficient permissions' };

/** Describes the demo's own method table, so it cannot disagree with what is served. */
export function reflectionMethods(table: () => ReadonlyMap<string, MethodSpec>): MethodSpecs {
  return {
    'reflection.getMethods': {
      perms: 'none',
      run: () => ({ methods: { method: [...table().keys()].sort().map(text) } }),
    },
    'reflection.getMethodInfo': {
      perms: 'none',
      args: 'method_name',
      errors: { 1: 'Method not found' },
      run(call) {
        const { method_name: name = '' } = call.args;
        const spec = table().get(name);
        if (!spec) throw call.error(1);
        const needsLogin = spec.perms !== 'none';
        const argument = ['api_key', ...(spec.args?.match(/\S+/g) ?? [])].map((written) => ({
          name: written.replace('?', ''),
          optional: bit(written.endsWith('?')),
          ...text(''),
        }));
        const errors = {
          ...spec.errors,
          ...(spec.needsApiSig && SIGNING_ERRORS),
          ...(needsLogin && LOGIN_ERRORS),
          ...SHARED_ERRORS,
        };
        return {
          method: {
            name,
            needslogin: bit(needsLogin),
            needssigning: bit(needsLogin || spec.needsApiSig === true),
            requiredperms: PERMISSIONS.indexOf(spec.perms),
            description: text(`The demo's version of ${name}.`),
          },
          arguments: { argument },
          errors: {
            error: Object.entries(errors).map(([code, message]) => ({ code, message, ...text('') })),
          },
        };
      },
    },
  };
}
