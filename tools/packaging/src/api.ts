// Compares each entry point's types with its report in <package>/api/. With --update, writes the reports.
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, relative } from "node:path";
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { listPackages, ROOT } from "./workspace.js";

const update = process.argv.includes("--update");
const scratch = mkdtempSync(join(tmpdir(), "biconnect-api-"));

function configure(folder: string, types: string, files: string[]): ExtractorConfig {
  mkdirSync(join(folder, "api"), { recursive: true });
  const compilerOptions = { target: "ES2023", module: "NodeNext", strict: true, skipLibCheck: true, types: [] };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files } },
      apiReport: {
        enabled: true,
        reportFileName: basename(types, ".d.ts"),
        reportFolder: join(folder, "api"),
        reportTempFolder: scratch,
        // A type that an export mentions is part of the promise, exported or not.
        includeForgottenExports: true,
      },
      messages: {
        extractorMessageReporting: { default: { logLevel: ExtractorLogLevel.None } },
        tsdocMessageReporting: { default: { logLevel: ExtractorLogLevel.None } },
      },
    },
  });
}

for (const { folder, manifest } of listPackages()) {
  const entries = Object.values(manifest.exports).flatMap((to) =>
    typeof to === "string" ? [] : join(folder, to.types),
  );
  let compilerState: CompilerState | undefined;
  for (const types of entries) {
    const config = configure(folder, types, entries);
    compilerState ??= CompilerState.create(config, { additionalEntryPoints: entries });
    const { succeeded } = Extractor.invoke(config, {
      compilerState,
      localBuild: update,
      printApiReportDiff: !update,
      messageCallback(message): void {
        message.handled = message.logLevel === ExtractorLogLevel.Info;
      },
    });
    if (succeeded) continue;
    console.error(`${relative(ROOT, types)} differs from its report. If that is meant, run "npm run api:update".`);
    process.exitCode = 1;
  }
}
rmSync(scratch, { recursive: true });
if (!process.exitCode) console.log(update ? "The API reports are written." : "The API matches its reports.");
