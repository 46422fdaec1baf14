import { quote } from "../../text/messages.ts";

/** Gives the message for a syntax error, with its likely cause if that is a common one. */
export function jsonFault(found: string, expected: string, isTopLevel: boolean): string {
  const fault = `invalid JSON: expected ${expected} but found ${quote(found)}`;
  if (found[0] === "#") return `${fault}; if it starts a comment, give --comment "#"`;
  if (found[0] === "'") return `${fault}; JSON strings take double quotes`;
  if (isTopLevel && found === ",") return `${fault}; remove the comma, or put the values in [ ]`;
  return `${fault}; mend the line, or give --from csv if this is not JSON`;
}
