// Compares the contenders of one workload. They take turns, so that a change in the machine's speed hits all alike.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

export const PROCESSES = Number(process.env.PROCESSES ?? 3);
export const TURNS = Number(process.env.TURNS ?? 7);
export const SLICE_MS = Number(process.env.SLICE_MS ?? 40);
const WARM_UP_SLICES = 3;

/** A peer that takes this many times as long as the fastest one in the first round is left out of the others. */
const TOO_SLOW = 1.5;

const isPeer = (contender) => contender !== 'ours' && contender !== 'PHP';

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Starts a contender's process, which is idle except during `slice()`. */
function start(contender, [command, ...args]) {
  const child = spawn(command, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  // A process that has died is reported by slice(), when no answer comes.
  child.stdin.on('error', () => {});
  return {
    contender,
    async slice(milliseconds) {
      child.stdin.write(`${milliseconds}\n`);
      const { done, value } = await answers.next();
      if (done) throw new Error(`This process ended early: ${command} ${args.join(' ')}`);
      return JSON.parse(value);
    },
    stop() {
      child.stdin.end();
      return closed;
    },
  };
}

async function warmUp({ slice }, milliseconds) {
  let answer;
  for (let count = 0; count < WARM_UP_SLICES; count++) answer = await slice(milliseconds);
  return answer.result;
}

/** One round, with a new process for each contender. Returns each contender's time for a run, turn by turn. */
async function playRound(name, commands) {
  const players = commands.map(([contender, command]) => start(contender, command));
  try {
    // All warm up at once and share the cores, so the more there are, the longer they get.
    const [expected] = await Promise.all(players.map((player) => warmUp(player, players.length * SLICE_MS)));
    const times = Object.fromEntries(players.map(({ contender }) => [contender, []]));
    for (let turn = 0; turn < TURNS; turn++) {
      for (const { contender, slice } of players) {
        const { milliseconds, result } = await slice(SLICE_MS);
        if (result !== expected) throw new Error(`In "${name}", ${contender} gives ${result}, not ${expected}`);
        times[contender].push(milliseconds);
      }
      players.push(players.shift());
    }
    return times;
  } finally {
    await Promise.all(players.map(({ stop }) => stop()));
  }
}

/** Times are compared within a turn, where they were taken at nearly the same moment. */
const ratioIn = (round, contender, other) => median(round[contender].map((time, turn) => time / round[other][turn]));

/**
 * Takes a list of `[contender, command]`. Returns `ours`, the fastest `peer` and, if it took part, `php`: each with its
 * name, its time for a run, and the ratio of our time to its time in each round.
 */
export async function compare(name, commands) {
  const first = await playRound(name, commands);
  const peers = Object.keys(first).filter(isPeer);
  const close = peers.filter((peer) => peers.every((other) => ratioIn(first, peer, other) < TOO_SLOW));
  const remaining = commands.filter(([contender]) => !isPeer(contender) || close.includes(contender));
  const rounds = [first];
  while (rounds.length < PROCESSES) rounds.push(await playRound(name, remaining));

  const summary = (contender) => ({
    contender,
    milliseconds: median(rounds.map((round) => median(round[contender]))),
    ratios: rounds.map((round) => ratioIn(round, 'ours', contender)),
  });
  const [peer] = close.map(summary).sort((a, b) => median(b.ratios) - median(a.ratios));
  return { ours: summary('ours'), peer, php: first.PHP && summary('PHP') };
}
