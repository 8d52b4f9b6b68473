export const MASK = '•••';

/** A photo's `secret` is among them, as it is all that an image address needs. */
const SECRET_NAME = /(secret|token|signature)$|^(api_key|api_sig|oauth_consumer_key)$/i;
const ADDRESS = /(?:https?:)?\/\/[^\s"'<>\\]+/gi;
const IMAGE_ADDRESS = /static\.?flickr\.com|\/\d+_[a-z\d]{6,}(_\w+)?\.\w+|\/play\/|\/video\/\d+\/|secret=/i;

/** An answer laid out for reading, without tokens, secrets or image addresses. */
export function maskedAnswer(body: string): string {
  return maskFields(body.trim()).replace(ADDRESS, (address) =>
    IMAGE_ADDRESS.test(address) ? `${MASK} (image address)` : address,
  );
}

function maskFields(body: string): string {
  try {
    const hide = (value: unknown): unknown =>
      typeof value === 'object' && value !== null
        ? Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, hide(inner)]))
        : MASK;
    return JSON.stringify(
      JSON.parse(body),
      (name, value: unknown) => (SECRET_NAME.test(name) ? hide(value) : value),
      2,
    );
  } catch {
    return indentXml(maskByPattern(body));
  }
}

/** For XML, for OAuth's form-encoded refusals, and for JSON that broke off. */
function maskByPattern(body: string): string {
  const patterns = [
    /(\b(\w+)\s*=\s*")[^"]*/g,
    /(\b(\w+)\s*=\s*')[^']*/g,
    /(<(\w+)(?:\s[^<>]*)?(?<!\/)>)(?:<!\[CDATA\[)?[^<\s][^<]*/g,
    /("(\w+)"\s*:\s*(?:\{\s*"_content"\s*:\s*)?")[^"]*/g,
    // Also inside `debug_sbs`, where each "=" and "&" is percent-encoded.
    /((?:^|&|%26)(\w+)(?:=|%3D))[\w.~-]+/g,
  ];
  return patterns.reduce(
    (text, pattern) =>
      text.replace(pattern, (whole, lead: string, name: string) =>
        SECRET_NAME.test(name) ? lead + MASK : whole,
      ),
    body,
  );
}

/** One element a line. Text stays on its element's line, as it was. */
function indentXml(body: string): string {
  if (!/^(<\?xml[^>]*>\s*)?<rsp/.test(body)) return body;
  let depth = 0;
  const lines = body.split(/(?<=>)\s*(?=<)/).map((piece) => {
    if (piece.startsWith('</')) depth = Math.max(0, depth - 1);
    const line = '  '.repeat(Math.min(depth, 20)) + piece;
    if (/^<\w[^<]*(?<!\/)>$/.test(piece)) depth++;
    return line;
  });
  return lines.join('\n');
}
