// What jQuery does to a form without firing a native event.
import { guardJQuerySubmits } from "../../../dom/submit-guard.js";
import { connectedTrees } from "../../model/tree.js";
import type { Adapter } from "../../transaction/adapters.js";
import { catchUp } from "../../transaction/transaction.js";
import { followEdit } from "../../validation/follow-edit.js";
import { allJQueries, type JQuery } from "./api.js";

const followed = new WeakSet<JQuery>();

export const jQueryForms: Adapter = {
  install() {
    for (const $ of allJQueries()) {
      if (!followed.has($)) follow($);
      followed.add($);
    }
  },
};

function follow($: JQuery): void {
  guardJQuerySubmits($);
  // Select2, for one, triggers its `change`.
  $(document).on("change.bound", (event) => {
    if (event.isTrigger) followEdit(event);
  });
  // `serialize()` goes through this too.
  const { serializeArray } = $.fn;
  $.fn.serializeArray = function () {
    connectedTrees().forEach(catchUp);
    return serializeArray.call(this);
  };
}
