import { CSharpSyntaxError, type ModelDescription, parseCSharp, readDescription } from "../../binder/for-inspector.js";

export interface ModelProblem {
  message: string;
  /** The source line at fault, where one is known. */
  excerpt?: { column: number; text: string };
}

/** Both are absent where the page declares no model. */
export interface DeclaredModel {
  description?: ModelDescription;
  problem?: ModelProblem;
}

/** Reads the model from the inspector's script children, and parses it again only when it has changed. */
export class ModelReader {
  #signature?: string;
  #model: DeclaredModel = {};

  read(inspector: Element, root: string | undefined): DeclaredModel {
    const textsOf = (type: string) =>
      Array.from(inspector.querySelectorAll(`script[type="${type}" i]`), ({ textContent }) => textContent ?? "").filter(
        (text) => text.trim(),
      );
    const [csharp, [json]] = [textsOf("text/csharp"), textsOf("application/json")];
    const signature = JSON.stringify([root, csharp, json]);
    if (signature !== this.#signature) this.#model = json ? fromJson(json) : fromCSharp(csharp, root);
    this.#signature = signature;
    return this.#model;
  }
}

function fromJson(json: string): DeclaredModel {
  try {
    return { description: readDescription(json) };
  } catch (error) {
    return { problem: { message: (error as Error).message } };
  }
}

function fromCSharp(sources: string[], root: string | undefined): DeclaredModel {
  if (!sources.length) return {};
  try {
    return { description: parseCSharp(sources, root || undefined) };
  } catch (error) {
    const { message } = error as Error;
    if (!(error instanceof CSharpSyntaxError)) return { problem: { message } };
    const text = sources[error.file]?.split(/\r\n?|\n/)[error.line - 1] ?? "";
    return { problem: { message, excerpt: { column: error.column, text } } };
  }
}
