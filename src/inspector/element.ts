import { LitElement, type PropertyDeclarations, type PropertyValues } from "lit";
import type { BindResult, Body, Server } from "../binder/for-inspector.js";
import { InspectionController } from "./inspection-controller.js";
import { frame } from "./styles/frame.js";
import { handles } from "./styles/handles.js";
import { lastPost } from "./styles/last-post.js";
import { lists } from "./styles/lists.js";
import { theme } from "./styles/theme.js";
import { tree } from "./styles/tree.js";
import { Panel } from "./view/panel.js";

const bindingProperties = {
  for: {},
  model: {},
  server: {},
  culture: {},
  parameter: {},
  // Every element already has a `prefix`, for XML.
  bindPrefix: { attribute: "prefix" },
  handler: {},
  route: {},
  ignore: {},
  limits: {},
  body: { attribute: false },
} satisfies PropertyDeclarations;

/**
 * A live panel that shows what the server will bind from a form, and why not. It never changes the form.
 * The model is C# in `<script type="text/csharp">` children, or a description in `<script type="application/json">`.
 *
 * @tagname bound-inspector
 *
 * @attr {string} for - The form's id. Default: the enclosing form, else the posting form with the most fields.
 * @attr {string} model - The type to bind, such as `Order` or `List<Line>`.
 * @attr {"core" | "mvc5" | "minimal" | "blazor" | "qs"} server - Default: `core`.
 * @attr {string} culture - The request's culture; empty for the invariant one. Default: the form's `data-bound-culture`, else `en-US`.
 * @attr {string} parameter - The action parameter's name, a prefix that falls back to none. Default: the one in the C#, else `model`.
 * @attr {string} prefix - A prefix without a fallback.
 * @attr {string} handler - The page handler or controller action. Default: the one that the request names.
 * @attr {string} route - Route values, as `id=7&slug=pens` or a JSON object.
 * @attr {string} ignore - Names or prefixes meant for other parameters, separated by spaces or commas.
 * @attr {string} limits - The limits that the app has changed, as `valueCount=5000` or a JSON object.
 * @attr {boolean} open - The panel is expanded.
 * @attr {boolean} inline - The panel stands in the page's flow, and is not docked.
 * @attr {"right" | "left"} dock - The corner of a docked panel. Default: `right`.
 * @attr {"light" | "dark"} theme - Default: the system's.
 *
 * @cssprop --bound-inspector-height - The height of the open panel until the user resizes it; for an inline one, the greatest.
 */
export class BoundInspector extends LitElement {
  static override styles = [theme, frame, handles, tree, lists, lastPost];

  static override properties = {
    ...bindingProperties,
    open: { type: Boolean, reflect: true },
    inline: { type: Boolean, reflect: true },
    dock: { reflect: true },
  };

  for?: string;
  model?: string;
  server?: Server;
  culture?: string;
  parameter?: string;
  bindPrefix?: string;
  handler?: string;
  route?: string;
  ignore?: string;
  limits?: string;
  /** A request body to show in place of a form: anything that `bind` takes. */
  body?: Body;
  open = false;
  inline = false;
  dock?: "right" | "left";

  readonly #reader: InspectionController = new InspectionController(this, (field) => this.#panel.reveal(field));
  readonly #panel = new Panel(this, this.#reader);

  /** What `bind` returns for the form, with the page's findings added. Absent while there is no form to read. */
  get result(): BindResult | undefined {
    return this.#reader.inspection?.result;
  }

  /** Reads the form again. Only needed after a script has set a value without an `input` or `change` event. */
  refresh(): void {
    this.#reader.schedule();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (Object.keys(bindingProperties).some((name) => changed.has(name))) this.refresh();
  }

  protected override render(): unknown {
    return this.#panel.render();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#reader.settled();
    return super.getUpdateComplete();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "bound-inspector": BoundInspector;
  }
}
