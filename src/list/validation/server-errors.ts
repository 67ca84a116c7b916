// The shapes in which ASP.NET writes its errors as JSON.
type Messages = Record<string, string | readonly string[]>;

/** Messages by ModelState key, or a ValidationProblemDetails or a Web API 2 `HttpError` that holds them. */
export type ServerErrors =
  | Messages
  | { errors?: Messages; status?: number; title?: string; detail?: string }
  | { Message?: string; ModelState?: Messages; message?: string; modelState?: Messages };

type Json = Record<string, unknown>;

const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** A property in either of the two cases that serializers write. */
const property = (object: Json, name: string) => object[name] ?? object[name.charAt(0).toUpperCase() + name.slice(1)];

/** Each message with its key. */
export function readServerErrors(body: object): [key: string, message: string][] {
  return Object.entries(messagesByKey(body as Json)).flatMap(([key, entry]) =>
    textsIn(entry).map((message): [string, string] => [key, message]),
  );
}

function messagesByKey(body: Json): Json {
  const wrapped = [property(body, "errors"), property(body, "modelState")].find(isObject);
  if (wrapped) return wrapped;
  // Problem details have a status, and may have no errors but their own text.
  return typeof body.status === "number" ? { "": body.detail ?? body.title } : body;
}

/** ModelState that was serialized as it is holds `{ Errors: [{ ErrorMessage }] }` under each key. */
function textsIn(entry: unknown): string[] {
  if (Array.isArray(entry)) return entry.flatMap(textsIn);
  if (!isObject(entry)) return typeof entry === "string" && entry ? [entry] : [];
  return textsIn(property(entry, "errors") ?? property(entry, "errorMessage") ?? property(entry, "message"));
}
