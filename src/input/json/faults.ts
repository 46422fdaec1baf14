import { quote } from "../../text/messages.ts";
import { option, phrase, type Wording } from "../common/wording.ts";

/** Words a syntax error, with its likely cause if that is a common one. */
export function jsonFault(
  found: string,
  expected: string,
  isTopLevel: boolean,
): [problem: Wording, remedy?: Wording] {
  const fault = `invalid JSON: expected ${expected} but found ${quote(found)}`;
  if (found[0] === "#") {
    return [phrase(`${fault}; if it starts a comment, give `, option("comment", "#"))];
  }
  if (found[0] === "'") return [`${fault}; JSON strings take double quotes`];
  if (isTopLevel && found === ",") return [fault, "remove the comma, or put the values in [ ]"];
  return [fault, phrase("mend the line, or give ", option("from", "csv"), " if this is not JSON")];
}
