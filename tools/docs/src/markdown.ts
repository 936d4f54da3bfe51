/** A fenced block of a Markdown file. */
export interface Block {
  readonly language: string;
  /** The number of its first line of code, counted from 1. */
  readonly line: number;
  readonly code: string;
}

const FENCE = /^( *)(`{3,})(\w*).*\n([\s\S]*?)^ *\2$/gm;

/** The fenced blocks, without the indentation of a list that they are in. */
export function codeBlocks(markdown: string): Block[] {
  return Array.from(markdown.matchAll(FENCE), ({ 1: indent, 3: language, 4: code, index }) => ({
    language,
    line: markdown.slice(0, index).split("\n").length + 1,
    code: code.replace(new RegExp(`^${indent}`, "gm"), ""),
  }));
}

/** The targets of the links and images that point into the repository. */
export function relativeLinks(markdown: string): string[] {
  const prose = markdown.replace(FENCE, "").replace(/`[^`\n]*`/g, "");
  const targets = prose.matchAll(/\]\(([^)\s]+)|^\[[^\]]+\]: *(\S+)|\b(?:src|href)="([^"]+)"/gm);
  return Array.from(targets, (match) => match[1] ?? match[2] ?? match[3]).filter((target) => !/^\w+:/.test(target));
}

/** The anchors that GitHub gives to the headings. */
export function anchors(markdown: string): string[] {
  const headings = markdown.replace(FENCE, "").matchAll(/^#+ +(.*)$/gm);
  return Array.from(headings, ([, words]) =>
    words
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}
