// The parts that are used of the libraries that come without types.

declare module "shpjs" {
  export function parseShp(shp: Uint8Array): ({ type: string; coordinates: unknown } | null)[];
  export function parseDbf(dbf: Uint8Array, encoding: string): Record<string, string | number | boolean | Date>[];
}

declare module "seek-bzip" {
  interface Input {
    readByte(): number;
    read(buffer: Uint8Array, offset: number, length: number): number;
    eof(): boolean;
  }
  const bzip: { decode(input: Input, output: { writeByte(byte: number): void }, multistream: boolean): void };
  export default bzip;
}

declare module "sql.js/dist/sql-wasm-inline.js" {
  export { default } from "sql.js";
}
