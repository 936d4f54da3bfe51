/** On a map a link's key is its line and the metres along it, such as "way/12@340-458". */
const STRETCH_KEY = /^(.+)@(\d+)-(\d+)(?:#\d+)?$/s;

/**
 * A function that gives the places among `keys` of the links that a key stands for. Other hubs or sites cut the streets
 * of a map at other points, so a key that is not there stands for the links that share some of its stretch.
 */
export function linkFinder(keys: readonly string[]): (key: string) => number[] {
  let places: Map<string, number> | undefined;
  return (key) => {
    places ??= new Map(keys.map((other, place) => [other, place]));
    if (places.has(key)) return [places.get(key) as number];
    const [, line, start, end] = STRETCH_KEY.exec(key) ?? [];
    if (line === undefined) return [];
    return keys.flatMap((other, place) => {
      const [, otherLine, from, to] = (other.startsWith(line) && STRETCH_KEY.exec(other)) || [];
      return otherLine === line && Number(from) < Number(end) && Number(to) > Number(start) ? place : [];
    });
  };
}
