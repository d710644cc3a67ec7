import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createInterface } from "node:readline";
import puppeteer, { type Browser } from "puppeteer-core";
import { findOnPath } from "./browser";

const NAMES_ON_PATH = ["firefox", "firefox-esr"];

const SOFTWARE_MESA = {
  LIBGL_ALWAYS_SOFTWARE: "1",
  // Mesa 22's anisotropic filter takes minutes over a seam in texture coordinates.
  MESA_EXTENSION_OVERRIDE: "-GL_EXT_texture_filter_anisotropic -GL_ARB_texture_filter_anisotropic",
};

export interface Firefox {
  browser: Browser;
  close(): Promise<void>;
}

interface Screen {
  /** What sends a browser to this screen. */
  env: Record<string, string>;
  close(): void;
}

/** Starts the Firefox that is installed on this machine, driven by WebDriver BiDi. */
export async function launchFirefox(): Promise<Firefox> {
  const executablePath = findFirefox();
  // On Linux, a headless Firefox has no WebGL.
  const screen = process.platform === "linux" ? await openVirtualScreen() : null;
  try {
    const browser = await puppeteer.launch({
      browser: "firefox",
      executablePath,
      headless: !screen,
      env: { ...process.env, ...screen?.env },
      extraPrefsFirefox: { "webgl.force-enabled": true },
    });
    return { browser, close: () => browser.close().finally(screen?.close) };
  } catch (error) {
    screen?.close();
    throw error;
  }
}

function findFirefox(): string {
  const chosen = process.env.FIREFOX;
  if (chosen && !existsSync(chosen)) {
    throw new Error(`FIREFOX is set to ${chosen}, which does not exist.`);
  }
  const found = chosen || findOnPath(NAMES_ON_PATH);
  if (found) return found;
  throw new Error(
    "There is no firefox or firefox-esr on the PATH. Install one, or set FIREFOX to its file.",
  );
}

/** An X server with no monitor, on which Mesa draws in software. */
async function openVirtualScreen(): Promise<Screen> {
  const server = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x720x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  await once(server, "spawn").catch((cause: unknown) => {
    const advice = "On Debian: apt-get install xvfb libgl1-mesa-dri";
    throw new Error(`Firefox needs Xvfb and Mesa. ${advice}`, { cause });
  });
  for await (const display of createInterface(server.stdout)) {
    return {
      env: { DISPLAY: `:${display}`, MOZ_ENABLE_WAYLAND: "0", ...SOFTWARE_MESA },
      close: () => server.kill(),
    };
  }
  throw new Error("Xvfb ended before it opened a display.");
}
