// Rewrites the console blocks of Markdown files with their real output: node tools/docs/dist/update.js FILE...
import { readFileSync, writeFileSync } from "node:fs";
import { codeBlocks } from "./markdown.js";
import { checkModule } from "./module.js";
import { Scratch } from "./scratch.js";
import { replay, steady } from "./transcript.js";

for (const path of process.argv.slice(2)) {
  const scratch = new Scratch();
  let markdown = readFileSync(path, "utf8");
  for (const { language, code, line } of codeBlocks(markdown)) {
    // A module may write a file that a later command reads.
    if (language === "js") await checkModule(code, scratch);
    if (language !== "console") continue;
    const real = await replay(code, scratch);
    if (steady(real) === steady(code)) continue;
    markdown = markdown.replace(`${code}\`\`\``, () => `${real}\`\`\``);
    console.log(`${path}:${line} has changed.`);
  }
  writeFileSync(path, markdown);
  scratch.remove();
}
