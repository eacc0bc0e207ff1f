# Tests every change. A push to main also goes to Pages, and a tag such as v1.0 becomes a release.
name: Test and publish

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    runs-on: ubuntu-latest
    # Debian 12 is the system that ./dev is tested on, and its Chromium is no snap.
    container: rust:1.95-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Keep the compiled tools between runs
        uses: actions/cache@v5
        with:
          path: .tools/bin
          key: tools-bookworm-${{ hashFiles('scripts/tools.sh') }}
      - name: Run every check, which leaves the tested build in dist/
        run: ./dev test
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist
      - uses: actions/upload-artifact@v6
        with:
          name: one-file
          path: dist/twin-branching.html
          if-no-files-found: error

  pages:
    if: github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5

  release:
    if: github.ref_type == 'tag'
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: one-file
      - name: Attach the one-file copy
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
          TAG: ${{ github.ref_name }}
        # The release exists already if the tag was made on GitHub's Releases page.
        run: |
          if gh release view "$TAG" >/dev/null 2>&1; then
            gh release upload "$TAG" twin-branching.html --clobber
          else
            gh release create "$TAG" twin-branching.html --verify-tag --generate-notes
          fi
