import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import type { Scratch } from "./scratch.js";

/** A piece of code, and where it starts in a file of the repository. */
export interface Snippet {
  readonly path: string;
  readonly line: number;
  readonly code: string;
}

/** The settings of a user's strict project. JavaScript is allowed so that a snippet can import the example variants. */
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: ["node"],
  allowJs: true,
  noEmit: true,
};

/** Compiles each snippet as a TypeScript module against the built packages, and gives the errors with their places. */
export function typeErrors(snippets: readonly Snippet[], { folder }: Scratch): string[] {
  const files = new Map(snippets.map((snippet, index) => [join(folder, `snippet-${index}.ts`), snippet]));
  for (const [file, { code }] of files) writeFileSync(file, code);
  const program = ts.createProgram([...files.keys()], OPTIONS);
  return [...files].flatMap(([file, { path, line }]) => {
    const source = program.getSourceFile(file) as ts.SourceFile;
    const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    return errors.map(({ start = 0, messageText }) => {
      const place = line + source.getLineAndCharacterOfPosition(start).line;
      return `${path}:${place}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
    });
  });
}
