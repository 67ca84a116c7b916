import { modelScript } from "../playground/model-script.js";
import { element } from "./markup.js";
import { nameFailures } from "./names.js";
import { valueFailures } from "./values.js";

function version(kind, failure) {
  const { code, fields, settings } = failure[kind];
  const id = `${failure.id}-${kind}`;
  const model = modelScript(failure.classes);
  return element(
    "div",
    { class: `card ${kind}` },
    element("h3", {}, kind),
    element("pre", {}, code),
    element("form", { id, method: "post" }, fields),
    element("bound-inspector", { for: id, inline: true, open: true, ...failure.settings, ...settings }, model),
  );
}

function section(failure) {
  return element(
    "section",
    { class: "failure", id: failure.id },
    element("h2", {}, failure.title),
    element("p", { class: "lead" }, failure.story),
    element("div", { class: "versions" }, version("broken", failure), version("fixed", failure)),
  );
}

const link = ({ id, title }) => element("li", {}, element("a", { href: `#${id}` }, title));

const failures = [...nameFailures, ...valueFailures];
document.querySelector(".contents").append(...failures.map(link));
document.querySelector("main").append(...failures.map(section));
