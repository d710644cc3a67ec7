import { cpus } from "node:os";
import { benchFrames } from "./frames";
import { readPlan, USAGE } from "./plan";
import { benchTicks } from "./ticks";

async function main(): Promise<void> {
  const plan = readPlan();
  console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}`);
  if (plan.parts.includes("ticks")) await benchTicks();
  if (plan.parts.some((part) => part !== "ticks")) await benchFrames(plan);
}

main().catch((error: Error) => {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exit(2);
});
