import { tag } from "./draw/markup.js";
import { escapeMarkup } from "./text.js";

/** An element whose content is `words`, which stay text. */
export function text(name: string, words: string, className?: string): string {
  return tag(name, { class: className }, escapeMarkup(words));
}

/** A whole HTML document. `policy` is its content security policy, and `body` is markup that is escaped already. */
export function htmlDocument(title: string, policy: string, style: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
${text("title", title)}
<style>${style}</style>
</head>
<body>
${body}
</body>
</html>
`;
}
