// TypeScript's language service, which is what an editor asks, on one unsaved file.
import ts from "typescript";
import { ROOT } from "./process.ts";

const FILE = `${ROOT}unsaved.ts`;
const START = `import { formatTable, liveTable, logTable, printTable, TableStream } from "./mod.ts";
import type { TableOptions } from "./mod.ts";
const ships = [{ vessel: "Tern", tonnes: 12 }];
`;
const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  allowImportingTsExtensions: true,
  noEmit: true,
  types: [],
};

let text = "";
let version = 0;
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (path) => path === FILE ? String(version) : "",
  getScriptSnapshot: (path) =>
    ts.ScriptSnapshot.fromString(path === FILE ? text : ts.sys.readFile(path) ?? ""),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getCompilationSettings: () => OPTIONS,
});

/** Types the code, and gives the place of the `§` in it. */
function edit(code) {
  text = (START + code).replace("§", "");
  version++;
  return (START + code).indexOf("§");
}

/** What is offered at the `§` of each statement. In one file, they share the compiler's work. */
export function offeredInEach(statements) {
  const blocks = statements.map((statement) => `{ ${statement} }\n`);
  edit(blocks.join("").replaceAll("§", ""));
  let start = START.length;
  return blocks.map((block) => {
    const found = service.getCompletionsAtPosition(FILE, start + block.indexOf("§"), {});
    start += block.length - 1;
    return (found?.entries ?? []).map((entry) => entry.name).sort();
  });
}

export function hoverAt(code) {
  const { documentation, tags } = service.getQuickInfoAtPosition(FILE, edit(code));
  return { text: ts.displayPartsToString(documentation), tags: tags.map((tag) => tag.name) };
}

/** Each error, with the code that it underlines. */
export function errorsIn(code) {
  edit(code);
  return service.getSemanticDiagnostics(FILE).map(({ start, length, messageText }) => ({
    at: text.slice(start, start + length),
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
  }));
}

/** The number of types that the compiler made for the code that was typed last. */
export function instantiations() {
  return service.getProgram().getInstantiationCount();
}
