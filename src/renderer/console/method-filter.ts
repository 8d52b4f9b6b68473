import type { MethodInfo } from '../../shared/explore-contract';

/** An empty string lets everything through. */
export interface MethodFilter {
  name: string;
  argument: string;
  permission: MethodInfo['permission'] | '';
  login: 'yes' | 'no' | '';
  signing: 'yes' | 'no' | '';
}

export const NO_FILTER: MethodFilter = { name: '', argument: '', permission: '', login: '', signing: '' };

export function needsDetails({ argument, permission, login, signing }: MethodFilter): boolean {
  return Boolean(argument.trim() || permission || login || signing);
}

export function matchesName(name: string, filter: MethodFilter): boolean {
  const words = filter.name.toLowerCase().split(/\s+/);
  return words.every((word) => name.toLowerCase().includes(word));
}

export function matchesDetails(
  info: MethodInfo,
  { argument, permission, login, signing }: MethodFilter,
): boolean {
  const wanted = argument.trim().toLowerCase();
  return (
    (!wanted || info.arguments.some(({ name }) => name.toLowerCase().includes(wanted))) &&
    (!permission || info.permission === permission) &&
    (!login || info.needsLogin === (login === 'yes')) &&
    (!signing || info.needsSigning === (signing === 'yes'))
  );
}
