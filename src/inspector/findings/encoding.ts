import { nameOf } from "../../dom/fields.js";
import { isDisabled, typeOf } from "../form/controls.js";
import { multipart, plainText, type Submission } from "../form/submission.js";
import { listOf } from "../words.js";
import { distinct, type PageFinding } from "./page-finding.js";

/** File inputs in a form that cannot carry files. */
export function fileEncoding({ fields, encoding }: Submission): PageFinding[] {
  const elements = fields.filter((field) => typeOf(field) === "file" && !isDisabled(field)) as HTMLInputElement[];
  if (encoding === multipart || !elements.length) return [];

  const names = distinct(elements.map(nameOf));
  return [
    {
      code: "file-encoding",
      severity: elements.some((input) => input.files?.length) ? "error" : "warning",
      names,
      message: `The form is not multipart, so a file chosen in ${listOf(names)} is not sent. Only its name is.`,
      fix: `Give the form method="post" and enctype="${multipart}".`,
      elements,
    },
  ];
}

export function plainTextEncoding({ encoding }: Submission): PageFinding[] {
  if (encoding !== plainText) return [];
  return [
    {
      code: "form-encoding",
      severity: "error",
      names: [],
      message: `The form is sent as ${plainText}, which no server reads as a form. None of its fields is bound.`,
      fix: "Remove the enctype attribute.",
      elements: [],
    },
  ];
}
