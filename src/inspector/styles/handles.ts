import { css } from "lit";

/** The edges and the corner that resize a docked panel. */
export const handles = css`
  .handle {
    position: absolute;
    top: 0;
    left: 0;
    touch-action: none;

    &.height { right: 0; height: 5px; cursor: ns-resize; }
    &.width { bottom: 0; width: 5px; cursor: ew-resize; }
    &:not(.corner):is(:hover, :focus-visible) { background: var(--accent); }

    &.corner {
      width: 14px;
      height: 14px;
      background: linear-gradient(135deg, #0000 5px, var(--muted) 0 6px, #0000 0 8px, var(--muted) 0 9px, #0000 0);
      cursor: nwse-resize;
    }
  }

  :host([dock="left"]) .handle:not(.height) { right: 0; left: auto; }
  :host([dock="left"]) .handle.corner { scale: -1 1; cursor: nesw-resize; }

  @media (pointer: coarse) {
    .handle.height { height: 12px; }
  }

  @media (width < 600px) {
    .handle:not(.height) { display: none; }

    .handle.height::before {
      content: "";
      position: absolute;
      inset: 3px calc(50% - 18px) auto;
      height: 3px;
      border-radius: 2px;
      background: var(--muted);
    }
  }
`;
