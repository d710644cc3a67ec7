// Runs before the other scripts, on a clone that may have no node_modules: it can import only Node.
const { spawnSync } = require("node:child_process");
const { existsSync, statSync, utimesSync } = require("node:fs");
const path = require("node:path");

const root = path.join(__dirname, "..");
const lockFile = path.join(root, "package-lock.json");
/** npm writes this last, so it stands for a finished installation. */
const receipt = path.join(root, "node_modules", ".package-lock.json");

function isInstalled() {
  if (!existsSync(receipt) || statSync(receipt).mtimeMs < statSync(lockFile).mtimeMs) return false;
  const { dependencies, devDependencies } = require("../package.json");
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) =>
    existsSync(path.join(root, "node_modules", name)),
  );
}

if (!isInstalled()) {
  console.log("Installing dependencies.");
  const { status } = spawnSync("npm install --include=dev --no-save --no-audit --no-fund", {
    cwd: root,
    shell: true,
    stdio: "inherit",
  });
  if (status !== 0) process.exit(status ?? 1);
  const now = new Date();
  utimesSync(receipt, now, now);
}
