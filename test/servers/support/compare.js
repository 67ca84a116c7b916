import assert from "node:assert/strict";
import { inspect, isDeepStrictEqual } from "node:util";
import { bind } from "../../../src/binder/index.ts";
import { startHost } from "./host.js";
import { describe as describeWritten, validatorsFor } from "./subjects.js";

/**
 * An exception's text names types in full, which a model description does not know, so its first words are compared.
 * Mono words its exceptions in its own way, so there only the failure itself is.
 */
function gist(server, { message }) {
  if (server === "minimal" || server === "blazor") return message;
  return server === "mvc5" ? "" : message.split(" ", 6).join(" ").replace(/'.*/, "");
}

/** What a server's answer and the binder's result have to agree on. */
export function essence(server, { model, errors, valid, failure }) {
  if (failure) return { failure: gist(server, failure), valid };
  // Mono runs a property's attributes in an order that changes from one start to the next.
  const inOrder = ([key, messages]) => [key, server === "mvc5" ? messages.toSorted() : messages];
  return { model, errors: Object.fromEntries(Object.entries(errors).map(inOrder)), valid };
}

/** The cases, each with a server's `answer`, on which the binder disagrees. */
function disagreements(server, answered, { describe = describeWritten, limits } = {}) {
  return answered.flatMap(({ answer, ...request }) => {
    const { type, body, options } = request;
    const model = describe(server, type);
    const result = bind(body, {
      ...options,
      server: server === "pages" ? "core" : server,
      validate: validatorsFor(model),
      limits,
      model,
    });
    const [expected, actual] = [essence(server, answer), essence(server, result)];
    return isDeepStrictEqual(actual, expected) ? [] : [{ request, expected, actual }];
  });
}

export function assertAgreement(context, server, answered, settings) {
  const differing = disagreements(server, answered, settings);
  const failures = answered.filter(({ answer }) => answer.failure).length;
  context.diagnostic(
    `${answered.length - differing.length} of ${answered.length} agree; the server failed on ${failures}`,
  );
  const [first] = differing;
  assert.equal(differing.length, 0, `The first disagreement: ${inspect(first, { depth: null })}`);
}

/** Starts a server, and adds its answer to each case. */
export async function ask(server, cases, settings) {
  const host = await startHost(server, settings);
  try {
    const answered = [];
    for (const request of cases) {
      answered.push({ ...request, answer: await host.bind(request.body, { ...request.options, type: request.type }) });
    }
    return answered;
  } finally {
    await host.stop();
  }
}
