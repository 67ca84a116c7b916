import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import express from "express";
import { bind } from "../../src/binder/index.ts";
import { generatedCases } from "./cases/generated.js";
import { writtenCases } from "./cases/written.js";

test("qs agrees with Express", async (context) => {
  const app = express()
    .use(express.urlencoded({ extended: true }))
    .post("/", (request, response) => response.json({ model: request.body ?? {} }))
    .use(({ message }, _request, response, _next) => response.json({ failure: { message } }));
  const server = app.listen(0, "127.0.0.1");
  context.after(() => server.close());
  await once(server, "listening");

  const bodies = [...writtenCases("mvc5"), ...generatedCases("mvc5", 2600)]
    .filter(({ body }) => typeof body === "string")
    .flatMap(({ body }) => [body, body.replace(/\.(\w+)(?=[^&=]*=)/g, "[$1]")]);
  const headers = { "Content-Type": "application/x-www-form-urlencoded" };
  for (const body of bodies) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}`, { method: "POST", headers, body });
    const { model, failure } = bind(body, { server: "qs" });
    assert.deepEqual(failure ? { failure } : { model }, await response.json(), body);
  }
  context.diagnostic(`${bodies.length} agree`);
});
