import { parseCSharp } from "../../../src/binder/index.ts";
import { modelSources } from "./models.js";

const everywhere = [
  ["Shop.Order", "List<Shop.Line>", "Shop.Part[]", "Dictionary<string, Shop.Part>", "List<int>"],
  ["Accounts.Registration", "Accounts.Page<Accounts.Role>", "Bookings.Booking"],
  ["Catalogue.Product", "Catalogue.PriceList", "Catalogue.Category", "Catalogue.Awkward"],
].flat();
const onCore = ["Invoices.Invoice", "Invoices.Ticket", "Invoices.Claim"];

/** The parameter types that each server is asked to bind. */
export const typesFor = {
  core: [...everywhere, ...onCore, "string[]"],
  minimal: [...everywhere, ...onCore, "int[]"],
  blazor: [...everywhere, ...onCore, "int[]", "int?"],
  pages: ["SlipPage", "OrderPage", "PasswordPage", "RowsPage", "CartController"].map((name) => `Handlers.${name}`),
  mvc5: [...everywhere, "Blog.Post", "string[]"],
};

/** The `Validate` methods of models/Bookings.cs. */
const validate = {
  *Booking({ Seats, Guests }) {
    if (Seats < (Guests?.length ?? 0)) yield "Too few seats.";
    if (Seats > 9) yield { message: "Call us.", members: ["Seats", "Name"] };
  },
  *Stay({ From, To }) {
    if (To < From) yield { message: "It ends before it starts.", members: ["To"] };
    if (To === From) yield "It has no nights.";
  },
  *Guest({ Age }) {
    if (Age !== null && Age < 5) yield { message: "Too young.", members: ["Age"] };
  },
};

export const validatorsFor = ({ classes }) =>
  Object.fromEntries(Object.entries(validate).filter(([name]) => name in classes));

const descriptions = new Map();

/** A type as `parseCSharp` reads it from the files that the server's host compiles. */
export function describe(server, type) {
  const key = `${server} ${type}`;
  if (!descriptions.has(key)) descriptions.set(key, parseCSharp(modelSources(server), type));
  return descriptions.get(key);
}
