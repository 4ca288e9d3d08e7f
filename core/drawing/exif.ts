const ORIENTATION_TAG = 0x112;
const APP1_MARKER = 0xe1;
const SCAN_MARKER = 0xda;
const EXIF = 0x45786966;
const PNG_EXIF_CHUNK = 0x65584966;
const PNG_DATA_CHUNK = 0x49444154;

/** Returns where the EXIF data starts, or 0. Browsers ignore it in a WebP, and after a PNG's pixels. */
function exifStart(view: DataView, type: string): number {
  if (type === 'jpeg')
    for (let at = 2; view.getUint8(at + 1) !== SCAN_MARKER; at += 2 + view.getUint16(at + 2))
      if (view.getUint8(at + 1) === APP1_MARKER && view.getUint32(at + 4) === EXIF) return at + 10;
  if (type === 'png')
    for (let at = 8; view.getUint32(at + 4) !== PNG_DATA_CHUNK; at += 12 + view.getUint32(at))
      if (view.getUint32(at + 4) === PNG_EXIF_CHUNK) return at + 8;
  return 0;
}

/** Returns how a bitmap must be turned to stand upright, from 1 (not at all) to 8. From 5 on, its sides swap. */
export function exifOrientation(bytes: Uint8Array, type: string): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    const start = exifStart(view, type);
    if (!start) return 1;
    const littleEndian = view.getUint8(start) === 0x49;
    const directory = start + view.getUint32(start + 4, littleEndian);
    for (let i = 0; i < view.getUint16(directory, littleEndian); i++) {
      const entry = directory + 2 + 12 * i;
      const value = view.getUint16(entry + 8, littleEndian);
      if (view.getUint16(entry, littleEndian) === ORIENTATION_TAG && value >= 1 && value <= 8) return value;
    }
  } catch {
    // Data that ends too soon gives no orientation.
  }
  return 1;
}
