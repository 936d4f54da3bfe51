import { join } from "node:path";
import ts from "typescript";
import { listPackages } from "./workspace.js";

/**
 * Lists what the built packages under `root` export, by the specifier that imports it. Each export has the words
 * "value" if it exists at run time and "type" if it names a type, followed by the public members of that type.
 */
export function listExports(root: string): Map<string, Map<string, string[]>> {
  const entries = listPackages(root).flatMap(({ folder, manifest }) =>
    Object.entries(manifest.exports).flatMap(([subpath, to]) =>
      typeof to === "string" ? [] : { specifier: manifest.name + subpath.slice(1), file: join(folder, to.types) },
    ),
  );
  const options = { target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.NodeNext, strict: true, types: [] };
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    options,
  );
  const checker = program.getTypeChecker();

  const describe = (exported: ts.Symbol): string[] => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const isTypeOnly = exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
    const kinds = symbol.flags & ts.SymbolFlags.Value && !isTypeOnly ? ["value"] : [];
    if (!(symbol.flags & ts.SymbolFlags.Type)) return kinds;
    const members = checker
      .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
      .filter(({ name, declarations = [] }) => !name.startsWith("#") && declarations.some(isOurs));
    return [...kinds, "type", ...members.map(({ name }) => `.${name}`).sort()];
  };
  return new Map(
    entries.map(({ specifier, file }) => {
      const source = program.getSourceFile(file);
      const module = source && checker.getSymbolAtLocation(source);
      const symbols = module ? checker.getExportsOfModule(module) : [];
      return [specifier, new Map(symbols.map((symbol) => [symbol.name, describe(symbol)]))];
    }),
  );
}

/** Members that come from the standard library, such as those of a string, are not ours to promise. */
function isOurs(declaration: ts.Declaration): boolean {
  return !declaration.getSourceFile().fileName.includes("/node_modules/typescript/");
}
