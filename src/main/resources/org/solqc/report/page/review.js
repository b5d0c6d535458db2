
// The review: opens a day, moves between days and episodes, and takes verdicts.
(() => {
  "use strict";

  const { FLAGS, review } = report;
  const { DAY, SUSPECT, variables, inOrder, load, nearest, keyAt } = reviewData;
  const { textOf, timeOf } = reviewLog;
  const NOUN = review.byDay ? "day" : "year";
  const part = (name) => document.getElementById(`review-${name}`);
  const dialog = document.getElementById("review");
  const form = part("form").elements;
  let day = null;
  let span = null;
  let zoom = null;
  let opened = null;
  let shiftHeld = false;
  let work = Promise.resolve();

  // Text goes in as text, never as HTML.
  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  // Unpacking takes a moment, so quick keys wait their turn.
  const inTurn = (step) => (...given) => {
    work = work.then(() => step(...given)).catch(reportError);
  };
  const overlaps = (one, other) => one.from < other.to && one.to > other.from;
  const period = ({ from, to }) => `${textOf(from)} to ${to > 8e15 ? "the end" : textOf(to, true)}`;
  const boxes = () => [...part("variables").querySelectorAll("input")];
  const tick = (names) => boxes().forEach((box) => (box.checked = names.includes(box.value)));
  const ticked = () => boxes().filter((box) => box.checked).map((box) => box.value);

  function setSpan(next) {
    span = next && { from: next.from, to: next.to };
    form.from.value = span ? textOf(span.from) : "";
    form.to.value = span ? textOf(span.to, true) : "";
    refresh();
  }

  function flaggedIn(within, names) {
    return names.filter((name) => day.verdicts.some((verdict, row) => (
      verdict[variables.indexOf(name)][0] >= SUSPECT && overlaps(within, { from: day.starts[row], to: day.ends[row] }))));
  }

  // The span takes whole rows.
  function drag(from, to, own) {
    const rows = day.starts.map((_, row) => row).filter((row) => day.starts[row] < to && day.ends[row] > from);
    if (!rows.length) return;
    const dragged = { from: day.starts[rows[0]], to: day.ends[rows.at(-1)] };
    if (!ticked().some((name) => own.includes(name))) tick(own.length === 1 ? own : flaggedIn(dragged, own));
    setSpan(shiftHeld && span ? { from: Math.min(span.from, dragged.from), to: Math.max(span.to, dragged.to) } : dragged);
    part("plots").focus({ preventScroll: true });
  }

  function draw() {
    reviewPlots.draw(day, { drag, span: () => span, shown: () => zoom ?? [day.from, day.to] });
    part("zoom").textContent = zoom ? `Show the whole ${NOUN}` : "Zoom to the span";
    refresh();
  }

  async function show(index) {
    day = await load(index);
    zoom = null;
    if (!dialog.open) dialog.showModal();
    part("date").value = review.byDay ? new Date(day.key * DAY).toISOString().slice(0, 10) : day.key;
    part("previous").disabled = index === 0;
    part("next").disabled = index === review.sheets.length - 1;
    history.replaceState(null, "", `#review-${day.key}`);
    draw();
    dialog.dataset.shown = part("date").value;
  }

  function checkReasons(within) {
    const counts = new Map();
    day.verdicts.forEach((verdict, row) => overlaps(within, { from: day.starts[row], to: day.ends[row] }) && verdict.forEach(([flag, ...failed], i) => {
      for (const check of failed.length || flag < SUSPECT ? failed : [-1]) {
        const { flags, rows } = counts.get(check) ?? counts.set(check, { flags: new Map(), rows: new Set() }).get(check);
        flags.set(variables[i], Math.max(flag, flags.get(variables[i]) ?? 0));
        rows.add(row);
      }
    }));
    return [...counts].sort(([, one], [, other]) => other.rows.size - one.rows.size).map(([check, { flags, rows }]) => element(
      "div",
      { className: FLAGS[Math.max(...flags.values())][0] },
      element("b", {}, check < 0 ? "The source's own flag" : review.checks[check].id),
      `, ${rows.size} ${day.whole ? "row" : "hour"}${rows.size > 1 ? "s" : ""}: ${[...flags].map(([name, flag]) => `${name} is ${FLAGS[flag][0]}`).join(", ")}`,
      element("small", {}, check < 0 ? "" : `It passes when: ${review.checks[check].meaning}`),
    ));
  }

  function entriesOf(diagnosis) {
    const named = diagnosis.variables.length ? diagnosis.variables : variables;
    return diagnosis.spans.map(([from, to]) => ({ variables: named, from, to, verdict: form.verdict.value, reason: diagnosis.kind }));
  }

  // One that flags no rows, such as a night offset, is offered for acceptance only to those who asked for it.
  const isPressing = (diagnosis) => diagnosis === opened || review.checks.some(({ id }) => id === diagnosis.kind);

  function diagnosisReason(diagnosis) {
    const spans = entriesOf(diagnosis);
    const accept = element("button", { className: "accept", onclick: () => add(spans) }, `Accept ${spans.length > 1 ? `its ${spans.length} spans` : "its span"} as ${form.verdict.value}`);
    const whole = spans.length ? `${spans[0].variables.join(", ")}, ${period({ from: spans[0].from, to: spans.at(-1).to })}` : `It spoils only part of each ${NOUN}.`;
    return element("div", { className: isPressing(diagnosis) ? "suspect" : "" }, element("b", {}, diagnosis.kind), `: ${diagnosis.finding}`, element("small", {}, whole), spans.length && isPressing(diagnosis) ? accept : "");
  }

  function refresh() {
    showEntries();
    if (!day) return;
    const within = span && overlaps(span, day) ? span : day;
    const isHere = (diagnosis) => (diagnosis.spans.length ? entriesOf(diagnosis) : [diagnosis]).some((each) => overlaps(each, day));
    const reasons = [
      ...review.diagnoses.filter(isHere).filter(isPressing).map(diagnosisReason),
      ...review.log.filter((entry) => overlaps(entry, within)).map((entry) => (
        element("div", { className: entry.verdict }, element("b", {}, `Logged as ${entry.verdict}`), `: ${entry.reason}`, element("small", {}, `${entry.variables.join(", ") || "all"}, ${period(entry)}`)))),
      ...checkReasons(within),
      ...review.diagnoses.filter((diagnosis) => isHere(diagnosis) && !isPressing(diagnosis)).map(diagnosisReason),
    ];
    part("reasons").replaceChildren(...(reasons.length ? reasons : [`Nothing is flagged in this ${within === day ? NOUN : "span"}.`]));
    const place = day.episodes.findIndex((episode) => episode.from === span?.from && episode.to === span?.to);
    const count = `${place < 0 ? "" : `Episode ${place + 1} of `}${day.episodes.length}${place < 0 ? ` episode${day.episodes.length === 1 ? "" : "s"}` : ""}`;
    part("status").textContent = `${count} ${review.byDay ? "on" : "in"} ${part("date").value}.${day.whole ? "" : " Hourly means: the page has no room for its rows."}`;
    part("zoom").disabled = !zoom && within === day;
    part("problem").textContent = "";
    reviewPlots.redraw();
  }

  function showEntries() {
    const entries = reviewLog.entries();
    part("entries").replaceChildren(...entries.map((entry) => element(
      "li",
      {},
      element("b", {}, `${entry.variables.join(", ")} ${entry.verdict}`),
      `, ${period(entry)}: ${entry.reason} `,
      element("button", { onclick: () => { reviewLog.remove(entry); refresh(); } }, "Remove"),
    )));
    showCorrections();
    part("download").disabled = !entries.length && !reviewLog.hasCorrections();
    part("advice").hidden = !entries.length;
    part("advice").textContent = `Then run the same command with --station ${review.file.name}. ${
      reviewLog.isStored() ? "Until then this browser keeps your entries." : "This browser keeps nothing, so download before you close the page."}`;
    part("waiting").textContent = entries.length ? `${entries.length} of your entries ${entries.length > 1 ? "are" : "is"} not yet in the station file.` : "";
  }

  function showCorrections() {
    for (const card of document.querySelectorAll("[data-correction]")) {
      const lines = review.proposed[card.dataset.correction];
      const isIn = reviewLog.isAccepted(lines);
      Object.assign(card.querySelector(".accept"), { textContent: isIn ? "Take it out again" : "Add to the station file", onclick: () => { reviewLog.toggle(lines); refresh(); } });
      Object.assign(card.querySelector(".download"), { hidden: !isIn, onclick: reviewLog.download });
      card.querySelector("[role=status]").textContent = isIn ? `Then run the same command with --station ${review.file.name}.` : "";
    }
  }

  function add(entries) {
    reviewLog.add(entries);
    refresh();
    part("entries").scrollTop = part("entries").scrollHeight;
    part("plots").focus({ preventScroll: true });
  }

  function problemOf({ variables: named, from, to }) {
    if (Number.isNaN(from + to)) return `Write From and To like ${textOf(day.starts[0])}.`;
    if (to <= from) return "To must be after From.";
    return named.length ? "" : "Tick at least one variable.";
  }

  function submit(event) {
    event.preventDefault();
    const entry = { variables: ticked(), from: timeOf(form.from.value), to: timeOf(form.to.value, true), verdict: form.verdict.value, reason: form.reason.value.trim() || "no reason given" };
    if (problemOf(entry)) part("problem").textContent = problemOf(entry);
    else add([entry]);
  }

  function typeSpan() {
    const typed = { from: timeOf(form.from.value), to: timeOf(form.to.value, true) };
    span = typed.to > typed.from ? typed : null;
    refresh();
  }

  const moveDay = inTurn((by) => review.sheets[day.index + by] && show(day.index + by));

  const moveEpisode = inTurn(async (by) => {
    const here = span && overlaps(span, day) ? span : { from: -by * Infinity };
    const ahead = (episodes) => episodes[by > 0 ? "find" : "findLast"]((episode) => by * inOrder(episode, here) > 0);
    if (!ahead(day.episodes)) {
      const isAhead = (sheet, i) => sheet.flagged && (i - day.index) * by > 0;
      const index = by > 0 ? review.sheets.findIndex(isAhead) : review.sheets.findLastIndex(isAhead);
      if (index < 0) {
        part("status").textContent = `There is no ${by > 0 ? "later" : "earlier"} episode.`;
        return;
      }
      await show(index);
    }
    const episode = ahead(day.episodes);
    tick(episode.variables);
    form.reason.value = "";
    setSpan(episode);
    if (zoom) setZoom(true);
    reviewPlots.scrollTo(ticked()[0]);
  });

  function setZoom(on) {
    const room = on && span && Math.max((span.to - span.from) / 2, 10 * (day.ends[0] - day.starts[0]));
    zoom = room && overlaps(span, day) ? [Math.max(day.from, span.from - room), Math.min(day.to, span.to + room)] : null;
    draw();
  }

  const openAt = inTurn(async (key, variable) => {
    await show(nearest(key));
    tick([variable]);
    setSpan(null);
    reviewPlots.scrollTo(variable);
  });

  const openDiagnosis = inTurn(async (diagnosis) => {
    await show(nearest(keyAt(diagnosis.opens)));
    opened = diagnosis;
    tick(diagnosis.variables);
    form.reason.value = diagnosis.kind;
    const here = entriesOf(diagnosis).filter((entry) => overlaps(entry, day));
    setSpan(here.find(({ to }) => to > diagnosis.opens) ?? here[0]);
    reviewPlots.scrollTo(diagnosis.variables[0]);
  });

  // The first day is often only the end of a night.
  function firstWorthSeeing() {
    const [first, second = first] = review.sheets;
    const sheets = review.sheets.slice(2 * first.rows.length < second.rows.length ? 1 : 0);
    return sheets.find((sheet) => sheet.flagged) ?? sheets[0];
  }

  const KEYS = {
    ArrowLeft: () => moveDay(-1),
    ArrowRight: () => moveDay(1),
    ArrowUp: () => moveEpisode(-1),
    ArrowDown: () => moveEpisode(1),
    z: () => setZoom(!zoom),
  };
  addEventListener("keydown", (event) => {
    const isTyping = event.target.matches("input:not([type=checkbox], [type=radio])");
    if (dialog.open && KEYS[event.key] && !isTyping && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      KEYS[event.key]();
    }
  });

  part("variables").append(...variables.map((value) => element("label", {}, element("input", { type: "checkbox", value }), ` ${value}`)));
  part("key").append(...FLAGS.map(([flag, colour]) => element("span", {}, element("i", { style: `background: ${report.COLOURS[colour]}` }), flag)));
  part("date").type = review.byDay ? "date" : "number";
  part("date").onchange = inTurn(({ target }) => target.value && !target.value.startsWith("0") && show(nearest(review.byDay ? target.valueAsNumber / DAY : target.valueAsNumber)));
  [part("previous").onclick, part("next").onclick] = [KEYS.ArrowLeft, KEYS.ArrowRight];
  [part("previous-episode").onclick, part("next-episode").onclick] = [KEYS.ArrowUp, KEYS.ArrowDown];
  part("zoom").onclick = KEYS.z;
  part("close").onclick = () => dialog.close();
  part("download").onclick = reviewLog.download;
  part("form").onsubmit = submit;
  part("start").onclick = () => openAt(firstWorthSeeing().key);
  form.from.onchange = form.to.onchange = typeSpan;
  form.verdict.forEach((choice) => (choice.onchange = refresh));
  dialog.addEventListener("mousedown", (event) => (shiftHeld = event.shiftKey), true);
  dialog.onclose = () => history.replaceState(null, "", location.href.replace(/#.*/, ""));
  document.querySelectorAll("[data-diagnosis]").forEach((card) => (
    card.onclick = () => getSelection().isCollapsed && openDiagnosis(review.diagnoses[card.dataset.diagnosis])));
  addEventListener("review", ({ detail }) => openAt(review.byDay ? Math.floor(detail.x / DAY) : Math.round(detail.x), detail.variable));
  addEventListener("resize", () => dialog.open && draw());

  showEntries();
  // A reload comes back to the same day.
  const [, key] = location.hash.match(/^#review-(-?\d+)$/) ?? [];
  if (key) openAt(Number(key));
})();
