import { quote } from "../../text/messages.ts";

/** Words a syntax error, naming its likely cause where that is a common one. */
export function jsonFault(
  found: string,
  expected: string,
  { isAfterComma, isTopLevel }: { isAfterComma: boolean; isTopLevel: boolean },
): string {
  const fault = `invalid JSON: expected ${expected} but found ${quote(found)}`;
  if (found[0] === "/" || found[0] === "#") return `${fault}; JSON has no comments, so remove it`;
  if (found[0] === "'") return `${fault}; JSON strings take double quotes`;
  if (found[0] === "`") return `${fault}; remove the Markdown code fence`;
  if (isAfterComma && (found === "]" || found === "}")) {
    return `${fault}; remove the comma after the last item`;
  }
  if (isTopLevel && found === ",") return `${fault}; remove the comma, or put the values in [ ]`;
  return `${fault}; mend the line, or give --from csv if this is not JSON`;
}
