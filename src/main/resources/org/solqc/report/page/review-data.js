
// The days of a review: unpacks what PackedColumns.java packed, and finds the episodes in them.
const reviewData = (() => {
  "use strict";

  const { review } = report;
  const DAY = 86400000;
  const SUSPECT = 3;
  const variables = review.curves.filter((curve) => curve.role === "measured").map((curve) => curve.variable);

  const inOrder = (one, other) => one.from - other.from || one.to - other.to;

  async function columnsOf(text) {
    const packed = new Blob([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))]);
    const reader = packed.stream().pipeThrough(new DecompressionStream("deflate"));
    const bytes = new Uint8Array(await new Response(reader).arrayBuffer());
    let at = 0;
    // Bit operators stop at 32 bits, and times need more.
    const next = () => {
      let number = 0;
      for (let weight = 1; ; weight *= 128) {
        number += (bytes[at] % 128) * weight;
        if (bytes[at++] < 128) return number;
      }
    };
    const length = next();
    const columns = [];
    while (at < bytes.length) {
      const scale = 10 ** next();
      let whole = 0;
      columns.push(Array.from({ length }, () => {
        const code = next();
        whole += code % 2 ? (code - 1) / 2 : -code / 2;
        return code ? whole / scale : null;
      }));
    }
    return columns;
  }

  // Each variable's runs of flagged rows, with short pauses bridged. Only variables with the very same run share an
  // episode, so that a verdict on it does not fall on sound values.
  function episodesOf(starts, ends, verdicts) {
    const episodes = new Map();
    variables.forEach((variable, i) => {
      const runs = [];
      verdicts.forEach((verdict, row) => {
        if (verdict[i][0] < SUSPECT) return;
        if (!runs.length || starts[row] - runs.at(-1).to > review.pause) runs.push({ from: starts[row] });
        runs.at(-1).to = ends[row];
      });
      for (const run of runs) {
        const times = `${run.from} ${run.to}`;
        episodes.set(times, { ...run, variables: [...(episodes.get(times)?.variables ?? []), variable] });
      }
    });
    return [...episodes.values()].sort(inOrder);
  }

  async function load(index) {
    const { key, whole, rows } = review.sheets[index];
    const [starts, ends, numbers, ...values] = await columnsOf(rows);
    const verdicts = numbers.map((number) => review.verdicts[number]);
    const curves = review.curves.map((curve, i) => ({ ...curve, values: values[i] }));
    const [from, to] = review.byDay ? [key * DAY - review.lead, (key + 1) * DAY - review.lead] : [Date.UTC(key, 0), Date.UTC(key + 1, 0)];
    return { index, key, whole, starts, ends, verdicts, curves, from: Math.min(from, starts[0]), to: Math.max(to, ends.at(-1)), episodes: episodesOf(starts, ends, verdicts) };
  }

  function nearest(key) {
    const distances = review.sheets.map((sheet) => Math.abs(sheet.key - key));
    return distances.reduce((best, distance, i) => (distance < distances[best] ? i : best), 0);
  }

  const keyAt = (time) => (review.byDay ? Math.floor((time + review.lead) / DAY) : new Date(time).getUTCFullYear());
  return { DAY, SUSPECT, variables, inOrder, load, nearest, keyAt };
})();
