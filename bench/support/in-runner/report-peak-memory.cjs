// Preloaded into the runner and the command. Everything in this folder is JavaScript, because loading
// TypeScript would add the type stripper's time and memory to the measured process.
const fs = require("node:fs");

function peakKilobytes() {
  // On Linux, maxRSS starts from the parent's size at the fork.
  if (process.platform !== "linux") return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(fs.readFileSync("/proc/self/status", "utf8"))?.[1]);
}

process.on("exit", () => fs.writeFileSync("peak-bytes.txt", String(peakKilobytes() * 1024)));
