# shellcheck shell=bash
# Finds or installs a browser and its driver, with the functions of tools.sh.

GECKODRIVER_VERSION=0.36.0

# The tests take the first chromium and chromedriver on the PATH, so links in front hide the snaps.
use_google_chrome() {
  local chrome driver links="$TOOLS/chrome"
  chrome=$(command -v google-chrome)
  if have_unconfined chromedriver; then
    driver=$(command -v chromedriver)
  else
    say "Asking Selenium for the driver of Google Chrome"
    driver=$(tests/node_modules/selenium-webdriver/bin/linux/selenium-manager --avoid-stats --output shell \
      --browser chrome --browser-path "$chrome" --skip-driver-in-path | sed -n 's/.*Driver path: //p') || true
    [ -x "$driver" ] || fail "Selenium could not fetch chromedriver. Put the one for your Chrome on the PATH."
  fi
  mkdir -p "$links"
  ln -sf "$chrome" "$links/chromium"
  ln -sf "$driver" "$links/chromedriver"
  PATH="$links:$PATH"
}

need_chromium() {
  if have_unconfined chromedriver && ! is_snap chromium; then return; fi
  if have_unconfined google-chrome && ! have_unconfined chromium; then
    use_google_chrome
  elif apt_offers chromium chromium-driver; then
    install_packages chromium chromium-driver fonts-dejavu-core
  elif have apt-get || is_snap chromium || is_snap chromedriver; then
    fail "Chromium comes only as a snap here, which the tests cannot drive. Install Google Chrome's .deb from https://www.google.com/chrome/, then try again."
  fi
  # Anywhere else, Selenium finds or fetches a browser and its driver by itself.
}

need_firefox() {
  if ! have_unconfined firefox-esr && ! have_unconfined firefox; then
    if apt_offers firefox-esr; then
      install_packages firefox-esr fonts-dejavu-core
    elif have apt-get || is_snap firefox; then
      fail "Firefox comes only as a snap here, which the tests cannot drive. Put Mozilla's own build from https://www.mozilla.org/firefox/ first on the PATH, then try again."
    fi
  fi
  if ! have_unconfined geckodriver; then
    need_rust
    need_crate geckodriver "$GECKODRIVER_VERSION" geckodriver
  fi
}

need_webkit() {
  if ! have WebKitWebDriver && apt_offers fonts-dejavu-core; then install_packages fonts-dejavu-core; fi
  need_commands WebKitWebDriver:webkit2gtk-driver xvfb-run:xvfb xauth:xauth
}

# need_browser chromium|firefox|webkit
need_browser() {
  case "$1" in
    chromium | firefox | webkit) ;;
    *) fail "the browser must be chromium, firefox or webkit, not '$1'" ;;
  esac
  need_node_tools
  "need_$1"
}
