
// The reviewer's entries: kept in the browser, and written into the station file's operator_log.
const reviewLog = (() => {
  "use strict";

  const { review } = report;
  const { DAY } = reviewData;
  const STORE = `solqc-review-${review.store}`;
  const identity = ({ variables, from, to, verdict, reason }) => JSON.stringify([variables, from, to, verdict, reason]);
  let entries = [];
  let stored = true;

  // Another tab may have changed them, so each change starts from what is stored.
  function change(edit) {
    try {
      entries = JSON.parse(localStorage.getItem(STORE)) ?? [];
    } catch {
      stored = false;
    }
    entries = edit(entries);
    try {
      localStorage.setItem(STORE, JSON.stringify(entries));
    } catch {
      stored = false;
    }
  }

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
  function withOtherStations(lines) {
    const store = `solqc-shared-${review.sharing.fileId}`;
    try {
      const byStation = new Map(JSON.parse(localStorage.getItem(store)) ?? []).set(review.sharing.station, lines);
      localStorage.setItem(store, JSON.stringify([...byStation]));
      return [...byStation.values()].flat();
    } catch {
      return lines;
    }
  }

  function yaml() {
    const { head, indent, tail } = review.file;
    const station = review.sharing ? `stations: [${quoted(review.sharing.station)}], ` : "";
    const lines = entries.map(({ variables, from, to, verdict, reason }) => (
      `${indent}- {${station}variables: [${variables.join(", ")}], from: "${textOf(from)}", to: "${textOf(to, true)}", verdict: ${verdict}, reason: ${quoted(reason)}}\n`));
    return head + (review.sharing ? withOtherStations(lines) : lines).join("") + tail;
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
  change((all) => without(all, review.log));

  return {
    textOf,
    timeOf,
    download,
    entries: () => entries,
    isStored: () => stored,
    add: (more) => change((all) => [...without(all, more), ...more]),
    remove: (entry) => change((all) => without(all, [entry])),
  };
})();
