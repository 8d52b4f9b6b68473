import { UserError } from '../../shared/errors';

/** An empty field is left out of the call. A line such as `title=` is the way to send an empty value. */
export function callArguments(
  fields: Partial<Record<string, string>>,
  lines: string,
): Record<string, string> {
  const args = new Map(
    Object.entries(fields).flatMap(([name, value]) => (value ? [[name, value] as const] : [])),
  );
  for (const line of lines.split('\n').filter((each) => each.trim())) {
    const [, name, value = ''] = /^\s*([^=\s]+)\s*=(.*)$/.exec(line) ?? [];
    if (!name) throw new UserError(`Write each argument as name=value, not “${line.trim()}”.`);
    if (args.has(name)) throw new UserError(`${name} is given twice.`);
    args.set(name, value);
  }
  return Object.fromEntries(args);
}
