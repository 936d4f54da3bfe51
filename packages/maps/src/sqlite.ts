import type { Database } from "sql.js";
// This build holds its WebAssembly in the script, so a page has no second file to serve.
import loadSqlite from "sql.js/dist/sql-wasm-inline.js";

/** Runs `use` on an SQLite database in memory, which is empty or holds a copy of `bytes`. */
export async function withDatabase<T>(bytes: Uint8Array | undefined, use: (database: Database) => T): Promise<T> {
  // A Buffer would be shared rather than copied.
  const database = new (await loadSqlite()).Database(bytes && new Uint8Array(bytes));
  try {
    return use(database);
  } finally {
    database.close();
  }
}

/** The name of a table or a column as SQL writes it. */
export function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
