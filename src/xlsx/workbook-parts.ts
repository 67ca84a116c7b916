import type { PartReader } from "./archive.js";
import { WorkbookError } from "./failure.js";
import { isTrue, walkXml } from "./xml.js";

/** The XML that one sheet's cells are read from. */
export interface SheetParts {
  readonly name: string;
  /** The names of the other visible sheets. */
  readonly otherSheets: readonly string[];
  readonly sheet: string;
  readonly sharedStrings: string | undefined;
  readonly styles: string | undefined;
  /** Its dates count from 1904, as older Macs did, and not from 1900. */
  readonly is1904: boolean;
}

interface Relationship {
  readonly id: string | undefined;
  /** The last word of its type, such as "worksheet". */
  readonly type: string | undefined;
  readonly path: string;
}

interface SheetEntry {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

/** Finds the sheet with this name, or else the first visible one. */
export function findSheetParts(readPart: PartReader, name: string | undefined): SheetParts {
  const workbookPath = relationshipsOf(readPart, "").find(({ type }) => type === "officeDocument")?.path ?? "";
  // Another kind of zip file, such as .ods or .xlsb.
  if (!workbookPath.endsWith(".xml")) throw new WorkbookError({ cause: "not-xlsx" });

  const relationships = relationshipsOf(readPart, workbookPath);
  const sheets: SheetEntry[] = [];
  let is1904 = false;
  walkXml(requirePart(readPart, workbookPath), {
    open(tag, attribute) {
      if (tag === "workbookPr") is1904 ||= isTrue(attribute("date1904"));
      const target = tag === "sheet" ? relationships.find(({ id }) => id === attribute("id")) : undefined;
      if (target?.type !== "worksheet") return;
      const isHidden = (attribute("state") ?? "visible") !== "visible";
      sheets.push({ name: attribute("name") ?? "", path: target.path, isHidden });
    },
  });

  const optionalPart = (type: string) => {
    const path = relationships.find((relationship) => relationship.type === type)?.path;
    return path && requirePart(readPart, path);
  };
  const chosen = chooseSheet(sheets, name);
  return {
    name: chosen.name,
    otherSheets: sheets.filter((sheet) => sheet !== chosen && !sheet.isHidden).map((sheet) => sheet.name),
    sheet: requirePart(readPart, chosen.path),
    sharedStrings: optionalPart("sharedStrings"),
    styles: optionalPart("styles"),
    is1904,
  };
}

function chooseSheet(sheets: readonly SheetEntry[], name: string | undefined): SheetEntry {
  const chosen = sheets.find((sheet) => (name ? sheet.name.toLowerCase() === name.toLowerCase() : !sheet.isHidden));
  if (chosen) return chosen;
  if (!name) throw new WorkbookError({ cause: "not-xlsx" });
  const names = sheets.map((sheet) => `"${sheet.name}"`).join(", ");
  throw new WorkbookError({ cause: "no-sheet", values: { sheet: name, sheets: names } });
}

function requirePart(readPart: PartReader, path: string): string {
  const xml = readPart(path);
  if (xml === undefined) throw new WorkbookError({ cause: "damaged" });
  return xml;
}

/** The parts that a part refers to. The empty path stands for the file as a whole. */
function relationshipsOf(readPart: PartReader, path: string): Relationship[] {
  const nameStart = path.lastIndexOf("/") + 1;
  const xml = readPart(`${path.slice(0, nameStart)}_rels/${path.slice(nameStart)}.rels`);
  const relationships: Relationship[] = [];
  if (!xml) return relationships;
  walkXml(xml, {
    open(tag, attribute) {
      if (tag !== "Relationship" || attribute("TargetMode") === "External") return;
      const { pathname } = new URL(attribute("Target") ?? "", `file:///${path}`);
      const type = attribute("Type")?.split("/").at(-1);
      relationships.push({ id: attribute("Id"), type, path: decodeURIComponent(pathname.slice(1)) });
    },
  });
  return relationships;
}
