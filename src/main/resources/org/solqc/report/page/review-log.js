
// The reviewer's entries and accepted corrections: kept in the browser, and written into the station file.
const reviewLog = (() => {
  "use strict";

  const { review } = report;
  const { DAY } = reviewData;
  const STORE = `solqc-review-${review.store}`;
  const identity = ({ variables, from, to, verdict, reason }) => JSON.stringify([variables, from, to, verdict, reason]);
  let entries = [];
  let accepted = [];
  let stored = true;

  // Another tab may have changed a list, so each change starts from what is stored.
  function changed(store, list, edit) {
    let now = list;
    try {
      now = JSON.parse(localStorage.getItem(store)) ?? [];
    } catch {
      stored = false;
    }
    now = edit(now);
    try {
      localStorage.setItem(store, JSON.stringify(now));
    } catch {
      stored = false;
    }
    return now;
  }
  const change = (edit) => (entries = changed(STORE, entries, edit));
  const changeAccepted = (edit) => (accepted = changed(`${STORE}-corrections`, accepted, edit));

  // A bare date as the end takes in that whole day.
  function textOf(time, isEnd) {
    if (review.dates) return new Date(isEnd ? time - DAY : time).toISOString().slice(0, 10);
    return new Date(time).toISOString().replace(/(:00)?\.000Z$/, "Z");
  }

  // NaN unless it is a real date or time in the form that textOf writes; the T is optional, and the Z may be left out or be an offset.
  function timeOf(text, isEnd) {
    const [, date, clock, zone = "Z"] = text.trim().match(/^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[-+]\d\d:\d\d)?)?$/) ?? [];
    const midnight = Date.parse(`${date}T00:00Z`);
    if (Number.isNaN(midnight) || new Date(midnight).toISOString().slice(0, 10) !== date || (clock && review.dates)) return NaN;
    return clock ? Date.parse(`${date}T${clock}${zone}`) : midnight + (isEnd ? DAY : 0);
  }

  // YAML reads JSON's strings, if the characters that it forbids are escaped as well.
  const quoted = (text) => JSON.stringify(text).replace(/[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g, (odd) => `\\u${odd.charCodeAt(0).toString(16).padStart(4, "0")}`);

  // Each download of a shared file would otherwise lack the entries that were just made for other stations.
  function withOtherStations(lines, part = "") {
    if (!review.sharing) return lines;
    const store = `solqc-shared-${review.sharing.fileId}${part}`;
    try {
      const byStation = new Map(JSON.parse(localStorage.getItem(store)) ?? []).set(review.sharing.station, lines);
      localStorage.setItem(store, JSON.stringify([...byStation]));
      return [...byStation.values()].flat();
    } catch {
      return lines;
    }
  }

  // The page shows the corrected clock, and the station file has the raw one.
  function onRawClock(entry) {
    const raw = (time, inside) => {
      const shift = review.shifts.find(({ variables, from, to }) => (
        inside >= from && inside < to && (!variables.length || entry.variables.some((name) => variables.includes(name)))));
      return shift && !review.dates ? 1000 * Math.round((time - shift.lead - shift.slope * (time - shift.from)) / 1000) : time;
    };
    return { ...entry, from: raw(entry.from, entry.from), to: raw(entry.to, entry.to - 1) };
  }

  // Only what this page proposes counts, so a correction that the station file has by now is not added again.
  const isAccepted = (lines) => lines.every((line) => accepted.includes(line));
  const acceptedLines = () => review.proposed.filter(isAccepted).flat();

  function yaml() {
    const { head, indent, tail, ledger } = review.file;
    const station = review.sharing ? `stations: [${quoted(review.sharing.station)}], ` : "";
    const lines = entries.map(onRawClock).map(({ variables, from, to, verdict, reason }) => (
      `${indent}- {${station}variables: [${variables.join(", ")}], from: "${textOf(from)}", to: "${textOf(to, true)}", verdict: ${verdict}, reason: ${quoted(reason)}}\n`));
    const log = withOtherStations(lines).join("");
    const corrections = withOtherStations(acceptedLines().map((line) => `${ledger.indent}- ${line}\n`), "-corrections").join("");
    const text = head + log + tail;
    const at = ledger.at + (ledger.at < head.length ? 0 : log.length);
    return text.slice(0, at) + (corrections && ledger.opening + corrections) + text.slice(at);
  }

  function download() {
    change((all) => all);
    const href = URL.createObjectURL(new Blob([yaml()], { type: "application/yaml" }));
    Object.assign(document.createElement("a"), { href, download: review.file.name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  }

  const without = (all, gone) => {
    const identities = new Set(gone.map(identity));
    return all.filter((entry) => !identities.has(identity(entry)));
  };
  // Those that the station file already has are done.
  const isLogged = (entry) => [...review.log, ...review.log.map(onRawClock)].some((logged) => (
    Math.abs(logged.from - entry.from) + Math.abs(logged.to - entry.to) <= 1000 * Math.sign(review.shifts.length)
    && identity({ ...logged, from: entry.from, to: entry.to }) === identity(entry)));
  change((all) => all.filter((entry) => !isLogged(entry)));
  changeAccepted((all) => all);

  return {
    textOf,
    timeOf,
    download,
    entries: () => entries,
    isStored: () => stored,
    isAccepted,
    hasCorrections: () => acceptedLines().length > 0,
    toggle: (lines) => changeAccepted((all) => (isAccepted(lines) ? all.filter((line) => !lines.includes(line)) : [...all, ...lines])),
    add: (more) => change((all) => [...without(all, more), ...more]),
    remove: (entry) => change((all) => without(all, [entry])),
  };
})();
