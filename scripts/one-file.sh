#!/usr/bin/env bash
# Trunk's last step: adds the math font, optimises the wasm, then writes twin-branching.html, which carries everything inline.
set -euo pipefail

# Latin Modern Math comes with a crate that Cargo.lock pins, under the GUST Font License.
manifest=$(cargo metadata --offline --locked --format-version 1 | grep -o '"manifest_path":"[^"]*pulldown-latex[^"]*"' | cut -d '"' -f 4)
cp "$(dirname "$manifest")/font/latinmodern-math.woff2" "$TRUNK_STAGING_DIR/math.woff2"
cd "$TRUNK_STAGING_DIR"

# `./dev build` names the version that it pins. A development server does without, and rebuilds sooner.
if [ -n "${WASM_OPT:-}" ]; then
  "$WASM_OPT" -Os --enable-{bulk-memory,multivalue,nontrapping-float-to-int,reference-types,sign-ext,simd} ./*.wasm --output ./*.wasm
fi

page=$(cat index.html)
before=${page%%<script>twinBranchingBoot.start(*}
call=${page:${#before}}
call=${call%%</script>*}
after=${page:${#before}+${#call}}

# The page shows how much of the wasm has arrived, so it is told the size.
size=$(cat ./*.wasm | wc -c)
printf '%s%s, %d)%s\n' "$before" "${call%,*}" "$((size))" "$after" >index.html

# What follows is the script of `trunk serve`, which would reload the copy whenever a server started.
after="${after%%<!-- The one-file copy ends here. -->*}</body></html>"
{
  carrier='name="math-font" content="'
  printf '%s%s' "${before%%"$carrier"*}" "$carrier"
  base64 <math.woff2 | tr -d '\n'
  printf '%s<script type="module">\n' "${before#*"$carrier"}"
  cat ./*.js
  printf '\ntwinBranchingBoot.startOneFile(__wbg_init, "%s");\n' "$(cat ./*.wasm | base64 | tr -d '\n')"
  printf '%s\n' "$after"
} >twin-branching.html
