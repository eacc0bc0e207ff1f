#!/usr/bin/env bash
# Trunk's last step: packs the wasm for web/unpack.js, trims the text, then writes the one-file copy.
# The result is still a wasm file, with the real one in a custom section, so any host serves it.
set -euo pipefail
scripts=$(cd "$(dirname "$0")" && pwd)
cd "$TRUNK_STAGING_DIR"

compress() {
  if command -v xz >/dev/null; then
    xz --stdout --format=lzma --lzma1=preset=9e,dict=4MiB,lc=3,lp=0,pb=0
  else
    python3 -c 'import lzma, sys
options = {"id": lzma.FILTER_LZMA1, "preset": 9 | lzma.PRESET_EXTREME, "dict_size": 1 << 22, "lc": 3, "lp": 0, "pb": 0}
sys.stdout.buffer.write(lzma.compress(sys.stdin.buffer.read(), lzma.FORMAT_ALONE, filters=[options]))'
  fi
}

bytes() { for value in "$@"; do printf %b "\\0$(printf %o $((value & 255)))"; done; }

wasm=$(echo ./*.wasm)
if compress <"$wasm" >packed; then
  size=$(($(wc -c <"$wasm")))
  # Its name, the size of the result and the stream.
  section=$((5 + 4 + $(wc -c <packed)))
  {
    printf '\0asm\1\0\0\0\0'
    bytes $((section | 128)) $((section >> 7 | 128)) $((section >> 14 | 128)) $((section >> 21))
    printf '\4lzma'
    bytes "$size" $((size >> 8)) $((size >> 16)) $((size >> 24))
    cat packed
  } >"$wasm"
else
  echo "Without xz or Python the wasm is not packed, so the page is a larger download." >&2
fi
rm packed

# Indents and comments are for the sources. Dropping whole lines leaves the code as old browsers need it.
for file in index.html ./*.js; do
  sed -E -e 's/^ +//' -e '/^(\/\/ .*|\/\*[^/]*\*\/)?$/d' "$file" >trimmed
  mv trimmed "$file"
done
bash "$scripts/one-file.sh"
