// Finds the sentences and templates in a module's data that its core cannot reach. It relies on
// build.rs, which has the linker keep each constant in a segment of its own.

/** @typedef {{ start: number, bytes: Buffer }} Segment */

const SEGMENT = /\n \(data \S+ \(i32\.const (\d+)\) "(.*)"\)/g;
/** @type {Record<string, string>} */
const ESCAPES = { t: "\t", n: "\n", r: "\r" };

/** @param {string} quoted */
const decode = (quoted) =>
  Buffer.from(
    quoted.replace(/\\([0-9a-f]{2}|.)/g, (_, code) =>
      code.length === 2 ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[code] ?? code),
    ),
    "latin1",
  );

/**
 * Code may reach a table from an address outside it, as in `table[c - 48]`. It reaches prose only
 * from within, and prose holds no pointers. So all else stays in the core.
 * @param {Segment} segment
 */
const isProse = ({ bytes }) =>
  bytes.length >= 12 &&
  /[a-z]{2}[ =]/.test(bytes.toString("latin1")) &&
  !bytes.subarray(0, -1).includes(0);

/** @param {Segment[]} segments In order. Those that touch are written as one. */
function print(segments) {
  let [text, end] = ["", NaN];
  for (const { start, bytes } of segments) {
    text += start === end ? "" : `")\n(data (i32.const ${start}) "`;
    text += bytes.toString("hex").replace(/../g, "\\$&");
    end = start + bytes.length;
  }
  return text && `${text.slice(2)}")`;
}

/**
 * @param {string} head The module's text, up to its functions.
 * @param {string} code The core's functions.
 * @returns {[string, string]} The head without such prose, and the segments that put it back.
 */
export function splitText(head, code) {
  const segments = [...head.matchAll(SEGMENT)].map(([, start, quoted]) => ({
    start: Number(start),
    bytes: decode(quoted),
  }));
  const base = Math.min(...segments.map(({ start }) => start));
  const image = Buffer.alloc(
    Math.max(...segments.map(({ start, bytes }) => start + bytes.length)) - base,
  );
  const bare = head.replace(SEGMENT, "");
  const addresses = new Set(
    [...(bare + code).matchAll(/(?:\.const |offset=)(\d+)/g)].flatMap(([, digits]) =>
      // A 64-bit constant may be an address and a length.
      [BigInt(digits) & 0xffffffffn, BigInt(digits) >> 32n].map(Number),
    ),
  );
  for (const { bytes } of segments.filter((segment) => !isProse(segment)))
    for (let at = 0; at + 4 <= bytes.length; at++) addresses.add(bytes.readUInt32LE(at));

  /** @param {Segment} segment */
  const isLater = (segment) =>
    isProse(segment) && !segment.bytes.some((_, at) => addresses.has(segment.start + at));
  for (const { start, bytes } of segments.filter((segment) => !isLater(segment)))
    bytes.copy(image, start - base);
  return [bare + print([{ start: base, bytes: image }]), print(segments.filter(isLater))];
}
