// Outlives its parent, to clear up after it. However the parent ends, even by `kill -9`, this pipe closes.
import { rmSync } from "node:fs";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";

const [groups, folders] = [new Set(), new Set()];
for await (const line of createInterface({ input: process.stdin })) {
  const [verb, target] = JSON.parse(line);
  (typeof target === "number" ? groups : folders)[verb](target);
}

function signalAll(signal) {
  for (const pid of groups) {
    try {
      process.kill(process.platform === "win32" ? pid : -pid, signal);
    } catch {
      groups.delete(pid);
    }
  }
}

signalAll("SIGINT");
for (let waited = 0; groups.size > 0 && waited < 15_000; waited += 50) {
  await sleep(50);
  signalAll(0);
}
signalAll("SIGKILL");
for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
