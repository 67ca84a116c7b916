import type { LitElement } from "lit";
import type { Body, Server } from "../binder/for-inspector.js";

/** The element as its controllers and views see it. `BoundInspector` documents each property. */
export interface InspectorHost extends LitElement {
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
  body?: Body;
  open: boolean;
  inline: boolean;
  dock?: "right" | "left";
  refresh(): void;
}
