// Decodes an LZMA stream, as `xz --format=lzma` writes it. Browsers have no decoder for it, and
// it makes the wasm a fifth smaller than gzip does, whether or not the host compresses anything.

/* exported unwrap */

/** Where each group of adaptive probabilities starts. With pb = 0 and lp = 0, none depends on position. */
const IS_MATCH = 0;
const IS_REPEAT = IS_MATCH + 12;
const IS_OLDER = IS_REPEAT + 12;
const IS_THIRD = IS_OLDER + 12;
const IS_FOURTH = IS_THIRD + 12;
const IS_LONG = IS_FOURTH + 12;
const SLOTS = IS_LONG + 12;
const NEAR = SLOTS + 4 * 64;
const ALIGNED = NEAR + 128;
const LENGTHS = ALIGNED + 16;
const REPEAT_LENGTHS = LENGTHS + 274;
const LITERALS = REPEAT_LENGTHS + 274;

/** Makes a comparison of two signed 32-bit integers an unsigned one. */
const SIGN = 1 << 31;

class RangeDecoder {
  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    this.bytes = bytes;
    this.odds = new Uint16Array(LITERALS + 8 * 0x300).fill(1024);
    // Thirteen bytes of header and a zero come before the first code.
    this.place = 18;
    // The range and the code. As ordinary numbers they would be floats, and several times slower.
    this.registers = Int32Array.of(-1, new DataView(bytes.buffer, bytes.byteOffset).getInt32(14));
  }

  /**
   * Keeps the part of the range below `bound` or the part above it, whichever holds the code.
   * @param {number} bound
   * @param {number} rest The size of the part above.
   */
  split(bound, rest) {
    let code = this.registers[1];
    // All ones if the code is above. Masking spares a branch that cannot be predicted.
    const above = (0 - +((code ^ SIGN) >= (bound ^ SIGN))) | 0;
    let range = (rest & above) | (bound & ~above);
    code = (code - (bound & above)) | 0;
    if (range >>> 24 === 0) {
      range <<= 8;
      code = (code << 8) | this.bytes[this.place++];
    }
    this.registers[0] = range;
    this.registers[1] = code;
    return above & 1;
  }

  /** @param {number} index Of the probability that it is zero. */
  bit(index) {
    const odds = this.odds[index];
    const bound = Math.imul(this.registers[0] >>> 11, odds);
    const bit = this.split(bound, (this.registers[0] - bound) | 0);
    // It moves a 32nd of the way towards certainty of what came.
    this.odds[index] = odds + ((2048 - 2017 * bit - odds) >> 5);
    return bit;
  }

  /** @param {number} count */
  evenBits(count) {
    let value = 0;
    for (; count > 0; count--)
      value = 2 * value + this.split(this.registers[0] >>> 1, this.registers[0] >>> 1);
    return value;
  }

  /**
   * Highest bit first, each with a probability for the bits before it.
   * @param {number} start
   * @param {number} count
   */
  tree(start, count) {
    let node = 1;
    while (node < 1 << count) node = 2 * node + this.bit(start + node);
    return node - (1 << count);
  }

  /**
   * The same, lowest bit first.
   * @param {number} start
   * @param {number} count
   */
  reversedTree(start, count) {
    const bits = this.tree(start, count);
    let value = 0;
    for (let i = 0; i < count; i++) value = 2 * value + ((bits >> i) & 1);
    return value;
  }

  /** @param {number} start */
  length(start) {
    if (!this.bit(start)) return 2 + this.tree(start + 2, 3);
    return this.bit(start + 1) ? 18 + this.tree(start + 18, 8) : 10 + this.tree(start + 10, 3);
  }

  /**
   * One less than how far back a match of this length lies.
   * @param {number} length
   */
  distance(length) {
    const slot = this.tree(SLOTS + 64 * Math.min(length - 2, 3), 6);
    if (slot < 4) return slot;
    const count = (slot >> 1) - 1;
    const least = (2 + (slot & 1)) << count;
    if (slot < 14) return least + this.reversedTree(NEAR + least - slot, count);
    return least + 16 * this.evenBits(count - 4) + this.reversedTree(ALIGNED, 4);
  }

  /**
   * @param {number} previous The byte before it.
   * @param {number} expected The byte that would have continued a match just ended, or −1.
   */
  literal(previous, expected) {
    const start = LITERALS + 0x300 * (previous >> 5);
    let node = 1;
    for (let place = 7; place >= 0; place--) {
      const hint = (expected >> place) & 1;
      const bit = this.bit(start + node + (expected < 0 ? 0 : 256 * (1 + hint)));
      if (bit !== hint) expected = -1;
      node = 2 * node + bit;
    }
    return node - 256;
  }
}

/**
 * @param {Uint8Array} bytes Packed with lc = 3, lp = 0 and pb = 0.
 * @param {number} size Of the result.
 */
function unpack(bytes, size) {
  const decoder = new RangeDecoder(bytes);
  const result = new Uint8Array(size);
  // The four latest distances, and the kinds of the latest packets: below 7 the last was a literal.
  const recent = [0, 0, 0, 0];
  let state = 0;
  for (let end = 0; end < size;) {
    const isAfterLiteral = state < 7;
    if (!decoder.bit(IS_MATCH + state)) {
      result[end] = decoder.literal(
        end ? result[end - 1] : 0,
        isAfterLiteral ? -1 : result[end - recent[0] - 1],
      );
      end++;
      state = state < 10 ? Math.max(state - 3, 0) : state - 6;
      continue;
    }
    let length = 1;
    let rank = 3;
    if (!decoder.bit(IS_REPEAT + state)) {
      length = decoder.length(LENGTHS);
      recent[3] = decoder.distance(length);
      state = isAfterLiteral ? 7 : 10;
    } else {
      rank = decoder.bit(IS_OLDER + state);
      if (rank) rank += decoder.bit(IS_THIRD + state) && 1 + decoder.bit(IS_FOURTH + state);
      if (rank || decoder.bit(IS_LONG + state)) length = decoder.length(REPEAT_LENGTHS);
      state = isAfterLiteral ? (length === 1 ? 9 : 8) : 11;
    }
    const distance = recent[rank];
    for (; rank > 0; rank--) recent[rank] = recent[rank - 1];
    recent[0] = distance;
    if (distance >= end) throw new Error("the download is damaged");
    for (; length > 0 && end < size; length--, end++) result[end] = result[end - distance - 1];
  }
  if (decoder.place > bytes.length) throw new Error("the download is incomplete");
  return result;
}

/**
 * The module that scripts/pack.sh has wrapped in `module`, or else `module` itself.
 * @param {WebAssembly.Module} module
 */
function unwrap(module) {
  const [section] = WebAssembly.Module.customSections(module, "lzma");
  if (!section) return module;
  return WebAssembly.compile(unpack(new Uint8Array(section, 4), new DataView(section).getUint32(0, true)));
}
