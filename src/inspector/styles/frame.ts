import { css } from "lit";

/** The panel's place on the page, and the bars around its content. */
export const frame = css`
  :host(:not([inline])) {
    position: fixed;
    z-index: 2147483000;
    inset: auto 12px 12px auto;
  }

  :host(:not([inline])[dock="left"]) { inset: auto auto 12px 12px; }

  .panel {
    position: relative;
    display: flex;
    flex-direction: column;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--surface);
  }

  :host([open]) .panel {
    container-type: inline-size;
    max-height: var(--bound-inspector-height, 620px);
  }

  :host(:not([inline])) .panel { box-shadow: 0 6px 24px #0003, 0 1px 3px #0002; }

  :host(:not([inline])[open]) .panel {
    width: min(var(--chosen-width, 480px), 100vw - 24px);
    height: var(--chosen-height, var(--bound-inspector-height, 620px));
    max-height: calc(100dvh - 24px);
  }

  @media (width < 600px) {
    :host(:not([inline])[open]), :host(:not([inline])[open][dock]) {
      inset: auto 0 0;
      width: auto;
    }

    :host(:not([inline])[open]) .panel {
      width: auto;
      height: var(--chosen-height, var(--bound-inspector-height, 62dvh));
      border-width: 1px 0 0;
      border-radius: 10px 10px 0 0;
    }

    .move { display: none; }
  }

  .bar, .settings, .tabs, .foot {
    display: flex;
    flex: none;
    background: var(--chrome);
  }

  .bar button {
    padding: 8px 10px;

    &:hover { background: var(--selected); }
    &:focus-visible { border-radius: 7px; }
    .icon { display: block; }
  }

  .toggle {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 8px;
    font-weight: 600;
    white-space: nowrap;

    .logo { color: var(--accent); }
    .chevron { margin-left: auto; color: var(--muted); rotate: -90deg; }
    &[aria-expanded="true"] .chevron { rotate: 90deg; }
  }

  .move { color: var(--muted); }

  .count {
    display: flex;
    align-items: center;
    gap: 3px;
    color: var(--tone);
    font-variant-numeric: tabular-nums;
  }

  .settings {
    flex-wrap: wrap;
    gap: 4px 6px;
    padding: 0 10px 6px;

    label {
      display: grid;
      flex: 1 1 76px;
      color: var(--muted);
      font-size: 11px;
      white-space: nowrap;

      &:first-child { flex-basis: 112px; }
    }

    select, input {
      width: 100%;
      min-width: 0;
      height: 25px;
      padding: 0 4px;
      border: 1px solid var(--line);
      border-radius: 4px;
      background: var(--surface);
      color: var(--text);
      font-size: 12px;
      text-overflow: ellipsis;
    }

    input { padding: 0 7px; }
    ::placeholder { color: var(--muted); opacity: 1; }
  }

  .tabs {
    flex-wrap: wrap;
    padding: 0 2px;
    border-bottom: 1px solid var(--line);

    button {
      padding: 6px 8px 5px;
      border-bottom: 2px solid transparent;
      color: var(--muted);
      white-space: nowrap;

      &:hover { color: var(--text); }
      &[aria-selected="true"] { border-color: var(--accent); color: var(--accent); }
    }
  }

  @container (width < 400px) {
    .tabs { font-size: 11.5px; }
    .tabs button { padding-inline: 5px; }
  }

  .badge {
    padding: 0 5px;
    border-radius: 8px;
    background: light-dark(#e1e4ee, #393e4f);
    color: var(--text);
    font-size: 0.88em;
  }

  .content {
    position: relative;
    flex: auto;
    overflow: auto;
    overflow-wrap: anywhere;
    scrollbar-width: thin;
  }

  :host(:not([inline])) .content { overscroll-behavior: contain; }

  .unchecked {
    flex: none;
    max-height: min(200px, 30%);
    overflow: auto;
    padding: 4px 10px;
    border-top: 1px solid var(--line);
    background: var(--chrome);
    overflow-wrap: anywhere;

    summary { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; cursor: pointer; }
    dt { margin-top: 4px; font: var(--mono); }
    dd { color: var(--muted); }
    p { margin-top: 4px; }
  }

  .foot {
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0 8px;
    padding: 3px 6px 3px 10px;
    border-top: 1px solid var(--line);

    > * { display: flex; align-items: center; gap: 4px; }

    button {
      padding: 3px 6px;
      border-radius: 4px;
      color: var(--accent);

      &:hover { background: var(--selected); }
    }
  }

  .highlights {
    position: fixed;
    z-index: 2147483000;
    top: 0;
    left: 0;
    pointer-events: none;
  }

  :host(:not([inline])) .highlights { z-index: -1; }

  .highlight {
    position: absolute;
    border-radius: 4px;
    outline: 2px solid #6366f1;
    outline-offset: 1px;
    background: #6366f12b;

    &.around { outline-style: dashed; background: #6366f112; }

    &[data-label]::before {
      content: attr(data-label);
      position: absolute;
      bottom: calc(100% + 5px);
      left: -3px;
      padding: 1px 6px;
      border-radius: 4px;
      background: #4338ca;
      color: #fff;
      font: var(--mono);
      white-space: pre;
    }
  }
`;
