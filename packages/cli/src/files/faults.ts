import { InputError } from "@biconnect/graph";

const REASONS = new Map([
  ["ENOENT", "there is no such file or folder"],
  ["ENOTDIR", "a part of the path is not a folder"],
  ["EISDIR", "it is a folder"],
  ["EACCES", "permission is denied"],
  ["EPERM", "permission is denied"],
  ["EROFS", "the disk is read-only"],
  ["ENOSPC", "the disk is full"],
  ["ELOOP", "its symbolic links form a loop"],
  ["ENAMETOOLONG", "the name is too long"],
]);

/** Why a file cannot be read or written. `cause` is a phrase, or the error of a file system call. */
export function fileFault(verb: "read" | "write" | "load", name: string, cause: unknown): InputError {
  if (cause instanceof InputError) return cause;
  const reason = REASONS.get((cause as NodeJS.ErrnoException)?.code ?? "") ?? String(cause).replace(/\.$/, "");
  return new InputError("bad-file", `Cannot ${verb} ${name}: ${reason}.`);
}
