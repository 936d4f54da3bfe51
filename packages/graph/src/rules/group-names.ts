/** A list as Python, JSON, PostgreSQL, R or GDAL writes it into one cell: ['a'], {a}, c("a") or (1:a). */
const LIST = /^(?:\[|\{|c?\((?:\d+:)?)(.*)[\]})]$/s;
const ITEM = /'([^']*)'|"([^"]*)"|[^,\s][^,]*/g;
/** What those tools write for no value. */
const MISSING = /^(|-|na|n\/a|<na>|#n\/a|nan|null|none|\\n)$/i;

/** The risk groups in a text, which holds a list or names separated by ";". */
export function splitGroupNames(text: string): string[] {
  const names = text.split(";").flatMap((part) => {
    const items = LIST.exec(part.trim())?.[1].matchAll(ITEM);
    return items ? Array.from(items, ([bare, single, double]) => single ?? double ?? bare) : part;
  });
  // A column of whole numbers with gaps is often saved as 7.0, and another file's as 7.
  return names.map((name) => name.trim().replace(/^(\d+)\.0$/, "$1")).filter((name) => !MISSING.test(name));
}
