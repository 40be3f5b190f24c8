// The stack, names and calls of Geom's machine, as lists.

import { make } from "../dom.js";

/** @import { Machine } from "../protocol.js" */

/** @type {(title: string, rows: (Node | string)[][], cut: number) => HTMLElement} */
function column(title, rows, cut) {
  const list = make("ul", "", ...rows.map((row) => make("li", "", ...row)));
  if (cut > 0) list.append(make("li", "aside", `and ${cut.toLocaleString("en")} more`));
  else if (rows.length === 0) list.append(make("li", "aside", "none"));
  list.ariaLabel = title;
  return make("div", "", make("h3", "", title), list);
}

/** @type {(machine: Machine, canSuspend: boolean) => HTMLElement[]} */
export function columns(machine, canSuspend) {
  const { stack, names, calls, suspended } = machine;
  return [
    column("Stack, top first", stack.map(({ text }) => [text]).reverse(), machine.stackCut),
    column("Names", names.map(({ name, text }) => [make("b", "", name), " ", text]), machine.namesCut),
    column("Calls", calls.map(({ name }) => [name]), machine.callsCut),
    ...(canSuspend ? [column("Suspended calls", suspended.map((line) => [line]), machine.suspendedCut)] : []),
  ];
}
