// Only fflate's synchronous parts are used. The others start workers from blobs, which a strict policy forbids.
import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { crc32, listedChecksums } from "./checksums.js";
import { WorkbookError } from "./failure.js";

const MAX_UNPACKED_MB = 50;
// A chunk can unpack to about a thousand times its size before the total is checked.
const CHUNK_BYTES = 8192;
const XML_PART = /\.(xml|rels)$/i;

/** Gives the text of an XML part, or undefined if there is no such part. Paths ignore case. */
export type PartReader = (path: string) => string | undefined;

export function openArchive(zip: Uint8Array): PartReader {
  checkSize(declaredSize(zip));
  const parts = unpackXmlParts(zip);
  const checksums = listedChecksums(zip);
  return (path) => {
    const chunks = parts.get(path.toLowerCase());
    if (!chunks) return undefined;
    const bytes = concatenate(chunks);
    if (!checksums.has(crc32(bytes))) throw new WorkbookError({ cause: "damaged" });
    const encoding = bytes[0] === 0xff ? "utf-16le" : "utf-8";
    return new TextDecoder(encoding).decode(bytes);
  };
}

function checkSize(bytes: number): void {
  if (bytes <= MAX_UNPACKED_MB * 1e6) return;
  throw new WorkbookError({ cause: "unpacks-too-large", values: { size: MAX_UNPACKED_MB } });
}

/** Reads the directory, and unpacks nothing. */
function declaredSize(zip: Uint8Array): number {
  let size = 0;
  unzipSync(zip, {
    filter({ originalSize }) {
      size += originalSize;
      return false;
    },
  });
  return size;
}

/** Counts while it unpacks, since the declared sizes may be false. */
function unpackXmlParts(zip: Uint8Array): Map<string, Uint8Array[]> {
  const parts = new Map<string, Uint8Array[]>();
  let size = 0;
  const unzip = new Unzip((file) => {
    if (!XML_PART.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    parts.set(file.name.replaceAll("\\", "/").toLowerCase(), chunks);
    // A part that fails to unpack is found out by its checksum, if it is needed.
    file.ondata = (error, chunk) => {
      if (error) return;
      size += chunk.length;
      chunks.push(chunk);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < zip.length; at += CHUNK_BYTES) {
    unzip.push(zip.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= zip.length);
    checkSize(size);
  }
  return parts;
}

function concatenate(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
