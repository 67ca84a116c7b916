// What a page that has just loaded makes of the stored drafts.
import { takeBaseline } from "../changes/baseline.js";
import { compareForm } from "../changes/compare.js";
import { Tracker } from "../changes/tracker.js";
import { type Changes, type Draft, describeEdit, describeEdits, type Edits, hasEdits } from "../data/draft.js";
import { allControls, type Scope } from "../form/scope.js";
import { currentValues, sameValues, serverValues } from "../form/values.js";
import { writeControl } from "../form/write.js";
import { addressOf, isReturnVisit, showsErrors } from "../page/visit.js";
import { isUnchanged } from "../restore/match.js";
import type { Settings } from "../settings.js";
import type { DraftStore, StoredDraft } from "../storage/store.js";

/** On a slow page, the user may type before any script runs. `:is` lets an older browser skip these. */
const EDITED_BY_USER = ":is(:user-valid,:user-invalid)";

export interface Offer {
  stored: StoredDraft;
  changes: Changes;
}

/** The draft that a page goes on with, because it shows that draft's values and they are not saved. */
export interface Continuation {
  stored: StoredDraft;
  /** Against the draft's first baseline. */
  tracker: Tracker;
  posted: Edits;
}

export interface Arrival {
  /** Against what the server sent this time. */
  tracker: Tracker;
  continuation?: Continuation;
  offers: Offer[];
}

/** @param isCopy Whether the page is a copy of an edited one, as Turbo shows on Back. */
export function arrive(form: Scope, store: DraftStore, settings: Settings, isCopy: boolean): Arrival {
  const tracker = new Tracker(form, takeBaseline(form, serverValues));
  const all = store.readAll();
  const drafts = all.filter(({ draft }) => draft.key === settings.key);
  const hasErrors = showsErrors(form.element as HTMLFormElement);

  // The answer to a post may have another URL than the form had, and so another default key.
  const url = addressOf(location.href);
  const isOfForm = ({ key, postedTo }: Draft) => key === settings.key || (!settings.hasOwnKey && postedTo === url);
  const own = all.filter(({ draft, isOwn }) => isOwn && isOfForm(draft));
  const continuation = hasErrors || isCopy ? findContinuation(form, tracker, own) : undefined;

  sortOutPrefilled(form, tracker, continuation ? [continuation.stored] : drafts, !continuation);
  if (continuation) return { tracker, continuation, offers: offersOnErrorPage(continuation.stored, tracker) };
  const offers = dropSaved(drafts, tracker, store, hasErrors)
    .filter(({ draft }) => !draft.submitted || isReturnVisit())
    .map((stored) => ({ stored, changes: stored.draft }));
  return { tracker, offers };
}

const isSameErrorPage = ({ errorPage }: Draft, page: Tracker) =>
  !!errorPage && isUnchanged(errorPage.baseline, page.baseline);

function findContinuation(form: Scope, page: Tracker, drafts: StoredDraft[]): Continuation | undefined {
  for (const stored of drafts) {
    const { baseline, edits, errorPage } = stored.draft;
    const isReloaded = errorPage && isSameErrorPage(stored.draft, page);
    if (!isReloaded && isUnchanged(baseline, page.baseline)) continue;

    const posted = isReloaded ? errorPage.posted : edits;
    const tracker = new Tracker(form, baseline, posted);
    if (isReloaded || showsMostOf(posted, compareForm(form, tracker).edits)) return { stored, tracker, posted };
  }
  return undefined;
}

/** Not all: a server may trim or reformat what it sends back. */
function showsMostOf(posted: Edits, shown: Edits): boolean {
  const onPage = new Set(describeEdits(shown));
  const edits = describeEdits(posted);
  return edits.filter((edit) => onPage.has(edit)).length * 2 >= edits.length;
}

/** A reload posts again, and the answer lacks what was edited since. */
function offersOnErrorPage(stored: StoredDraft, page: Tracker): Offer[] {
  const { errorPage } = stored.draft;
  return errorPage && isSameErrorPage(stored.draft, page) && hasEdits(errorPage.edits)
    ? [{ stored, changes: errorPage }]
    : [];
}

/**
 * A field may differ from the server's value before the user has touched it. Where a draft has that value, the browser
 * filled it in from memory. Otherwise the page's own scripts did, and it is no change.
 */
function sortOutPrefilled(form: Scope, tracker: Tracker, drafts: StoredDraft[], mayUndo: boolean): void {
  const editsOf = (some: StoredDraft[]) => new Set(some.flatMap(({ draft }) => describeEdits(draft.edits)));
  const drafted = editsOf(drafts);
  const outdated = editsOf(drafts.filter(({ draft }) => !isUnchanged(draft.baseline, tracker.baseline)));
  for (const [name, control] of allControls(form)) {
    const values = currentValues(control);
    const served = serverValues(control);
    if (sameValues(values, served) || control.fields.some((field) => field.matches(EDITED_BY_USER))) continue;
    const edit = describeEdit(name, values);
    // The browser goes by name, and in a form that the server has changed, a name may be another record's.
    if (mayUndo && outdated.has(edit) && isReturnVisit()) writeControl(control, { values: served });
    else if (!drafted.has(edit)) tracker.accept(control);
  }
}

/** Removes the submitted drafts that were probably saved, or that a later submit of this tab has replaced. */
function dropSaved(drafts: StoredDraft[], page: Tracker, store: DraftStore, hasErrors: boolean): StoredDraft[] {
  const latestSubmit = drafts.find(({ draft, isOwn }) => isOwn && draft.submitted);
  return drafts.filter((stored) => {
    const { slot, draft, isOwn } = stored;
    if (!draft.submitted) return true;
    // A page with errors need not show the server's data.
    const isSaved = !hasErrors && !isUnchanged(draft.baseline, page.baseline);
    const isDropped = isSaved || (isOwn && stored !== latestSubmit);
    if (isDropped) store.remove(slot);
    return !isDropped;
  });
}
