import { z } from 'zod';
import type { MethodInfo } from '../../shared/explore-contract';
import { flag, id, maybeNumber, number, text, wrappedList } from './drift';
import { needsLegacySignature } from './legacy';
import { Methods } from './methods';
import { plainText } from './plain-text';

const PERMISSIONS = ['none', 'read', 'write', 'delete'] as const;

const prose = text.catch('').transform(plainText);
const infoSchema = z.object({
  method: z.object({ needslogin: flag, needssigning: flag, requiredperms: maybeNumber, description: prose }),
  arguments: wrappedList('argument', z.object({ name: id, optional: flag, _content: prose })),
  errors: wrappedList(
    'error',
    z.object({ code: number, message: prose, _content: prose }).nullable().catch(null),
  ),
});

/** Arguments that carry a credential, or say what to call and how to answer. */
export function isReservedArgument(name: string): boolean {
  return /^(oauth_.*|api_key|api_sig|method|format|nojsoncallback|jsoncallback)$/.test(name);
}

export class ReflectionMethods extends Methods {
  async names(): Promise<string[]> {
    const schema = z.object({ methods: wrappedList('method', id) });
    return [...new Set((await this.ask('reflection.getMethods', {}, schema)).methods)].sort();
  }

  async describe(name: string): Promise<MethodInfo> {
    const { method, ...info } = await this.ask('reflection.getMethodInfo', { method_name: name }, infoSchema);
    const legacy = needsLegacySignature(name);
    return {
      name,
      description: method.description,
      needsLogin: method.needslogin,
      needsSigning: method.needssigning || legacy,
      legacy,
      // A level that cannot be read must not pass for harmless.
      permission: PERMISSIONS[method.requiredperms ?? -1] ?? 'write',
      arguments: [...new Map(info.arguments.map((argument) => [argument.name, argument])).values()].map(
        ({ name, optional, _content }) => ({
          name,
          optional,
          supplied: isReservedArgument(name) || name === 'auth_token',
          description: _content,
        }),
      ),
      errors: info.errors
        .filter((error) => error !== null)
        .map(({ code, message, _content }) => ({ code, message, description: _content })),
    };
  }
}
