// Starts the browser named by TEST_BROWSER through WebDriver.

import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { Builder } from "selenium-webdriver";
import chrome from "selenium-webdriver/chrome.js";
import firefox from "selenium-webdriver/firefox.js";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";

export const BROWSER = process.env.TEST_BROWSER ?? "chromium";

process.env.SE_AVOID_STATS = "true";

function onPath(...names) {
  return names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
}

const launchers = {
  chromium(downloads) {
    const options = new chrome.Options()
      .addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-dev-shm-usage",
      )
      .addArguments(
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--window-size=1920,1200",
      )
      .setUserPreferences({
        "download.default_directory": downloads,
        "profile.default_content_setting_values.automatic_downloads": 1,
      });
    options.setLoggingPrefs({ browser: "WARNING" });
    if (process.getuid?.() === 0) options.addArguments("--no-sandbox");
    if (onPath("chromium")) options.setChromeBinaryPath(onPath("chromium"));
    return new Builder()
      .forBrowser("chrome")
      .setChromeOptions(options)
      .setChromeService(new chrome.ServiceBuilder(onPath("chromedriver")))
      .build();
  },

  firefox(downloads) {
    const options = new firefox.Options()
      .addArguments("-headless")
      .setPreference("browser.download.folderList", 2)
      .setPreference("browser.download.dir", downloads)
      .setPreference("browser.download.alwaysOpenPanel", false)
      .enableBidi();
    if (onPath("firefox-esr", "firefox")) options.setBinary(onPath("firefox-esr", "firefox"));
    return new Builder()
      .forBrowser("firefox")
      .setFirefoxOptions(options)
      .setFirefoxService(new firefox.ServiceBuilder(onPath("geckodriver")))
      .build();
  },

  async webkit() {
    const port = await findFreePort("127.0.0.1");
    const server = spawn("WebKitWebDriver", [`--port=${port}`], { stdio: "ignore" });
    server.unref();
    process.on("exit", () => server.kill());
    await waitForServer(`http://127.0.0.1:${port}`, 20_000);
    return new Builder()
      .usingServer(`http://127.0.0.1:${port}`)
      .withCapabilities({ browserName: "MiniBrowser" })
      .build();
  },
};

export const launch = launchers[BROWSER];
