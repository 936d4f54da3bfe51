// The parts that are used of the libraries that come without types.

declare module "shapefile" {
  type Shape = { type: string; coordinates: unknown } | null;
  export function openShp(shp: Uint8Array): Promise<{ read(): Promise<{ done: boolean; value: Shape }> }>;
}

declare module "@openpgp/seek-bzip" {
  const bzip: { decode(input: Uint8Array, output: { writeByte(byte: number): void }, multistream: boolean): void };
  export default bzip;
}

declare module "sql.js/dist/sql-wasm-inline.js" {
  export { default } from "sql.js";
}
