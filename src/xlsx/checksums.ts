// fflate does not check a zip file's checksums, and a damaged byte may turn one digit into another.

const DIRECTORY_ENTRY_SIGNATURE = 0x02014b50;
const CHECKSUM_OFFSET = 16;
const CRC_POLYNOMIAL = 0xedb88320;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? CRC_POLYNOMIAL ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

export function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) crc = (CRC_TABLE[(crc ^ byte) & 0xff] ?? 0) ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** The checksums that the zip file's directory lists. */
export function listedChecksums(zip: Uint8Array): Set<number> {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.byteLength);
  const checksums = new Set<number>();
  for (let at = 0; at + CHECKSUM_OFFSET + 4 <= zip.length; at++) {
    if (view.getUint32(at, true) === DIRECTORY_ENTRY_SIGNATURE)
      checksums.add(view.getUint32(at + CHECKSUM_OFFSET, true));
  }
  return checksums;
}
