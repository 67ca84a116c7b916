import { css } from "lit";

export const lastPost = css`
  .last-post {
    .heading { padding: 10px 10px 2px; font-weight: 600; }
    .error-entry, pre { padding: 4px 10px; }
    pre { white-space: pre-wrap; overflow-wrap: anywhere; }
  }
`;
