import { execSync } from "node:child_process";
import { serveFolder } from "../static-server";
import { benchHeap } from "./heap";
import { benchLoading } from "./loading";
import { benchMainThread } from "./main-thread";
import { withBrowser } from "./pages";
import type { Part, Plan } from "./plan";
import { benchShadows } from "./shadows";
import { benchSoftware } from "./software";
import { benchSwitching } from "./switching";

/** Runs the parts that need a browser, on the production build. Each gets a new browser. */
export async function benchFrames(plan: Plan): Promise<void> {
  execSync("npm run --silent build", { stdio: "inherit" });
  const server = await serveFolder("dist");
  const site = server.url;
  const wants = (part: Part) => plan.parts.includes(part);
  try {
    if (wants("main-thread") || wants("motion")) await withBrowser(site, plan, benchMainThread);
    if (wants("shadows")) await withBrowser(site, plan, benchShadows);
    if (wants("switching")) await withBrowser(site, plan, benchSwitching);
    if (wants("software")) await withBrowser(site, plan, benchSoftware);
    if (wants("loading")) await benchLoading(site, plan);
    if (wants("heap")) await withBrowser(site, plan, benchHeap);
  } finally {
    server.close();
  }
}
