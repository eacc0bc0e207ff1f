#!/usr/bin/env bash
# Trunk's last step: writes twin-branching.html, which carries its script and wasm as data URLs.
set -euo pipefail
cd "$TRUNK_STAGING_DIR"

page=$(cat index.html)
# What follows is the script of `trunk serve`, which would reload the copy whenever a server started.
page="${page%%<!-- The one-file copy ends here. -->*}</body></html>"
data_url() { printf 'data:%s;base64,' "$1" && base64 <"$2" | tr -d '\n'; }
{
  printf '%s' "${page%%twinBranchingBoot.start(*}"
  printf 'twinBranchingBoot.start("%s", "%s")' "$(data_url text/javascript ./*.js)" "$(data_url application/wasm ./*.wasm)"
  printf '%s\n' "${page#*twinBranchingBoot.start(*)}"
} >twin-branching.html
