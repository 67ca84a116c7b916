import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { root } from "./run.mjs";

/** With `isAlone` the output shows as it comes. Otherwise it is held to the end, so that jobs do not mix theirs. */
async function runJob({ name, args }, isAlone) {
  const start = Date.now();
  const child = spawn(process.execPath, args, { cwd: root, stdio: isAlone ? "inherit" : ["ignore", "pipe", "pipe"] });
  const output = [];
  child.stdout?.on("data", (chunk) => output.push(chunk));
  child.stderr?.on("data", (chunk) => output.push(chunk));
  const [code] = await once(child, "close");
  process.stdout.write(Buffer.concat(output));
  console.log(`# ${name}: ${code === 0 ? "passed" : "FAILED"} in ${Math.round((Date.now() - start) / 1000)} s\n`);
  return code === 0;
}

/** One more than the cores, since a job often waits for its browser. */
export const JOBS_AT_ONCE = availableParallelism() + 1;

/** Runs Node once for each job `{ name, args }`, several side by side, and gives the names of those that failed. */
export async function runJobs(jobs) {
  const waiting = [...jobs];
  const failed = [];
  async function work() {
    while (waiting.length) {
      const job = waiting.shift();
      console.log(`# ${job.name}: started`);
      if (!(await runJob(job, jobs.length === 1))) failed.push(job.name);
    }
  }
  await Promise.all(Array.from({ length: JOBS_AT_ONCE }, work));
  return failed;
}
