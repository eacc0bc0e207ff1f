#!/usr/bin/env bash
# Runs the README's Rust example in a new project, with the solver packaged and from a git URL.
set -euo pipefail
cd "$(dirname "$0")/.."
checkout=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export CARGO_TARGET_DIR="$checkout/target/consumer"

# readme_block LANGUAGE
readme_block() { awk -v start="\`\`\`$1" '/^```/ { inside = $0 == start; next } inside' "$checkout/README.md"; }

# run_example CARGO_ADD_OPTION...
run_example() (
  rm -rf "$work/example"
  cargo new --quiet --vcs none "$work/example"
  cd "$work/example"
  cargo add --quiet twin-branching-solver "$@"
  readme_block rust >src/main.rs
  cargo run --quiet | diff <(readme_block text) -
)

cargo package --quiet --locked --allow-dirty --no-verify --package twin-branching-solver
mkdir "$work/package"
tar -xzf "$CARGO_TARGET_DIR"/package/twin-branching-solver-*.crate -C "$work/package" --strip-components 1
run_example --path "$work/package"

# A repository of the working tree, so that uncommitted changes are tested too.
git init --quiet "$work/repository"
cp -R Cargo.toml README.md crates "$work/repository"
git -C "$work/repository" add .
git -C "$work/repository" -c user.name=test -c user.email= -c commit.gpgsign=false commit --quiet --message "Copy the crates"
run_example --git "file://$work/repository"
