import { comparable } from "../formats/header.js";
import type { Refusal } from "../formats/refusal.js";
import { type Cell, isCheckable } from "./cell.js";
import { labelsOf } from "./labels.js";
import type { Values } from "./values.js";

type Choice = HTMLOptionElement | HTMLInputElement;

const LIST_SEPARATOR = /[;,|]/;

/** Matches text to a select, radio buttons or several checkboxes. Several choices are given one per line, or as a list. */
export function readChoices(cell: Cell, text: string): Values | Refusal {
  const choices = choicesOf(cell);
  const many = cell[0].matches("[multiple], [type=checkbox]");
  const whole = findChoice(choices, text);
  if (whole) return [whole.value];
  if (!text) return [];

  const parts = many ? text.split(text.includes("\n") ? "\n" : LIST_SEPARATOR).filter(Boolean) : [text];
  const found = parts.map((part) => findChoice(choices, part));
  if (found.includes(undefined)) return { cause: "no-option" };
  return choices.filter((choice) => found.includes(choice)).map(({ value }) => value);
}

/** The inverse of `readChoices`. It writes labels, which people know, where they lead back to the same choice. */
export function writeChoices(cell: Cell, values: Values): string {
  const choices = choicesOf(cell);
  const spell = (value: string) => {
    const label = labelOf(choices.find((choice) => choice.value === value));
    return value && label && findChoice(choices, label)?.value === value ? label : value;
  };
  return values.map(spell).join("\n");
}

/** Whether each of the values is one of the cell's choices. */
export function hasChoices(cell: Cell, values: Values): boolean {
  const choices = choicesOf(cell);
  return values.every((value) => choices.some((choice) => choice.value === value));
}

/** The labels of the chosen options. */
export function labelsOfChoices(cell: Cell, values: Values): string[] {
  const chosen = choicesOf(cell).filter(({ value }) => value && values.includes(value));
  return chosen.map((choice) => labelOf(choice) || choice.value);
}

function choicesOf(cell: Cell): Choice[] {
  const choices = cell[0] instanceof HTMLSelectElement ? [...cell[0].options] : cell.filter(isCheckable);
  return choices.filter((choice) => !choice.matches(":disabled") || !choice.value);
}

function findChoice(choices: readonly Choice[], text: string): Choice | undefined {
  const exact = choices.find(({ value }) => value === text);
  if (exact || !text) return exact;
  const loose = comparable(text);
  return (
    choices.find((choice) => labelOf(choice) === text) ??
    choices.find((choice) => loose && [choice.value, labelOf(choice)].map(comparable).includes(loose))
  );
}

function labelOf(choice: Choice | undefined): string {
  return choice instanceof HTMLInputElement ? (labelsOf(choice)[0] ?? "") : (choice?.label ?? "");
}
