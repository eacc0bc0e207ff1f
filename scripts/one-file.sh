#!/usr/bin/env bash
# Trunk's last step: writes twin-branching.html, which carries its script and wasm inline.
set -euo pipefail
cd "$TRUNK_STAGING_DIR"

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
  printf '%s<script type="module">\n' "$before"
  cat ./*.js
  printf '\ntwinBranchingBoot.startOneFile(__wbg_init, "%s");\n' "$(cat ./*.wasm | base64 | tr -d '\n')"
  printf '%s\n' "$after"
} >twin-branching.html
