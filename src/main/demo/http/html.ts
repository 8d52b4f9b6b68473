import { STATUS_CODES } from 'node:http';
import { escapeMarkup } from '../core/xml';
import type { Reply } from './exchange';

class Markup {
  constructor(readonly source: string) {}
}

type Part = Markup | string | number | Part[];

/** A template whose values are escaped unless they came from another such template. */
export function markup(fixed: TemplateStringsArray, ...parts: Part[]): Markup {
  const write = (part: Part): string => {
    if (Array.isArray(part)) return part.map(write).join('');
    return part instanceof Markup ? part.source : escapeMarkup(String(part));
  };
  return new Markup(fixed.map((piece, index) => piece + write(parts[index] ?? '')).join(''));
}

const STYLE = markup`
  :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
  body { margin: 0 }
  header { padding: .6rem 1.5rem; background: #ffd75e; color: #222 }
  main { max-width: 64rem; margin: 2rem auto; padding: 0 1.5rem }
  button { font: inherit; padding: .5rem 1.1rem; margin-right: .5rem; cursor: pointer }
  img { max-width: 100% }
  dt { font-weight: 600 }
  dd { margin: 0 0 .5rem; white-space: pre-wrap }
  #code { font: 600 2.2rem ui-monospace, monospace; user-select: all }
  .photos { display: flex; flex-wrap: wrap; gap: 6px }
  .photos img { display: block; height: 160px; object-fit: cover }`;

export function page(title: string, content: Part, status = 200): Reply {
  const { source } = markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${title} (Demo)</title>
<style>${STYLE}</style>
</head>
<body>
<header><strong>Demo</strong>: a stand-in for Flickr that runs on this computer. Nothing here is published.</header>
<main><h1>${title}</h1>${content}</main>
</body>
</html>
`;
  const policy = "default-src 'none'; img-src 'self'; style-src 'unsafe-inline'; frame-ancestors 'none'";
  return {
    status,
    type: 'text/html; charset=utf-8',
    headers: { 'Content-Security-Policy': policy },
    body: source,
  };
}

export function statusPage(status: number): Reply {
  return page(`${status} ${STATUS_CODES[status] ?? 'Error'}`, '', status);
}
