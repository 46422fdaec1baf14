import { shellWord } from "../text/shell_word.ts";
import { type ChoiceOf, FLAGS } from "./flags.ts";

const COMMAND = "ansi-table";

/** This is worked out on request, since the built command loads this file at every start. */
const allFlags = () =>
  Object.entries(FLAGS).map(([name, flag]) => ({
    ...flag,
    name,
    spellings: [...flag.short ? [`-${flag.short}`] : [], `--${name}`],
    choices: flag.choices?.join(" ") ?? "",
  }));

export function completionsFor(shell: ChoiceOf<"completions">): string {
  return { bash, zsh, fish }[shell]();
}

function bash(): string {
  const cases = allFlags().filter(({ value }) => value).map(({ spellings, choices }) =>
    `    ${spellings.join("|")}) words="${choices}" ;;`
  );
  return `_ansi_table() {
  local word=\${COMP_WORDS[COMP_CWORD]} flag=\${COMP_WORDS[COMP_CWORD-1]} words
  # Bash makes three words of --flag=value.
  if [[ $word == = ]]; then word=; elif [[ $flag == = ]]; then flag=\${COMP_WORDS[COMP_CWORD-2]}; fi
  case $flag in
${cases.join("\n")}
    *)
      if [[ $word != -* ]]; then compopt -o default; return; fi
      words="${allFlags().map(({ name }) => `--${name}`).join(" ")}" ;;
  esac
  COMPREPLY=($(compgen -W "$words" -- "$word"))
}
complete -F _ansi_table ${COMMAND}
`;
}

function zsh(): string {
  const specs = allFlags().flatMap(({ spellings, help, value, choices }) =>
    spellings.map((spelling) => {
      const takes = value ? (spelling.length > 2 ? "=" : "+") : "";
      const argument = value
        ? `:${value.replaceAll(":", "\\:")}:${choices ? `(${choices})` : " "}`
        : "";
      return shellWord(`*${spelling}${takes}[${help.replace(/[[\]\\]/g, "\\$&")}]${argument}`);
    })
  );
  return `#compdef ${COMMAND}
_ansi_table() {
  _arguments -s -S \\
    ${specs.join(" \\\n    ")} \\
    '*:file:_files'
}
# As a file in $fpath it is run to complete; when it is sourced it only registers.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then _ansi_table "$@"; else compdef _ansi_table ${COMMAND}; fi
`;
}

function fish(): string {
  const quoted = (text: string): string => `'${text.replace(/['\\]/g, "\\$&")}'`;
  return allFlags().map(({ name, short, help, value, choices }) =>
    `complete -c ${COMMAND}${short ? ` -s ${short}` : ""} -l ${name}${value ? " -x" : ""}` +
    `${choices && ` -a ${quoted(choices)}`} -d ${quoted(help)}\n`
  ).join("");
}
