
// Draws one day of a review: a panel for each unit, with a strip of flags for each variable below its lines.
const reviewPlots = (() => {
  "use strict";

  const { COLOURS, FLAGS, axisOf, review } = report;
  const { variables } = reviewData;
  const STRIP = 13;
  const VERDICT_COLOURS = { good: "sky", suspect: "orange", bad: "red" };
  const holder = document.getElementById("review-plots");
  const hidden = new Set();
  let views = [];

  function linesOf(day, curves) {
    const measured = curves.filter((curve) => curve.role === "measured");
    const colourOf = (variable) => COLOURS[measured.find((curve) => curve.variable === variable).colour];
    const valuesOf = (variable) => day.curves[variables.indexOf(variable)].values;
    return curves.map(({ role, variable, values }) => {
      if (role === "measured") return { label: variable, stroke: colourOf(variable), width: 1.6, values };
      if (role === "reference") return { label: `reference ${variable}`, stroke: colourOf(variable), dash: [2, 3], width: 1.6, values };
      if (role === "clear sky") return { label: `clear-sky ${variable}`, stroke: COLOURS.grey, dash: [8, 5], values };
      const [dni, dhi] = [valuesOf("dni"), valuesOf("dhi")];
      const sum = values.map((mu, i) => (dni[i] === null || dhi[i] === null ? null : Math.round(10 * (dhi[i] + dni[i] * mu)) / 10));
      return { label: "dhi + dni mu", stroke: COLOURS.black, dash: [4, 3], values: sum };
    });
  }

  // A point at the middle of each row, and a break where rows are absent.
  function dataOf(day, lines) {
    const rows = day.starts.flatMap((start, i) => (i && start - day.ends[i - 1] >= day.ends[i] - start ? [null, i] : [i]));
    const middle = (row) => (day.starts[row] + day.ends[row]) / 2;
    return [rows.map((row, i) => (row === null ? day.ends[rows[i - 1]] : middle(row))), ...lines.map(({ values }) => rows.map((row) => values[row] ?? null))];
  }

  function drawStrips(view, day, own, marks) {
    const { ctx, bbox } = view;
    const pixel = uPlot.pxRatio;
    const x = (time) => Math.round(Math.max(bbox.left, Math.min(bbox.left + bbox.width, view.valToPos(time, "x", true))));
    const paint = (colour, from, to, top, height) => {
      if (to <= view.scales.x.min || from >= view.scales.x.max) return;
      ctx.fillStyle = colour;
      ctx.fillRect(x(from), top, Math.max(Math.round(2 * pixel), x(to) - x(from)), height);
    };
    ctx.save();
    ctx.font = `${11 * pixel}px system-ui, sans-serif`;
    [ctx.textAlign, ctx.textBaseline] = ["right", "top"];
    own.forEach((variable, place) => {
      const top = bbox.top + bbox.height + (4 + place * STRIP) * pixel;
      const column = variables.indexOf(variable);
      // The mildest first, so that one bad row still shows among hundreds.
      FLAGS.forEach(([, colour], code) => day.verdicts.forEach((verdict, row) => (
        verdict[column][0] === code && paint(COLOURS[colour], day.starts[row], day.ends[row], top, (STRIP - 3) * pixel))));
      for (const entry of reviewLog.entries().filter((each) => each.variables.includes(variable))) {
        paint(COLOURS[VERDICT_COLOURS[entry.verdict]], entry.from, entry.to, top, (STRIP - 3) * pixel);
        paint(COLOURS.black, entry.from, entry.to, top + (STRIP - 5) * pixel, 2 * pixel);
      }
      ctx.fillStyle = COLOURS.black;
      ctx.fillText(variable, bbox.left - 4 * pixel, top, bbox.left - 6 * pixel);
    });
    if (marks.span()) paint("rgba(0, 114, 178, 0.15)", marks.span().from, marks.span().to, bbox.top, bbox.height);
    ctx.restore();
  }

  function panel(day, curves, height, marks) {
    const lines = linesOf(day, curves);
    const own = curves.filter((curve) => curve.role === "measured").map((curve) => curve.variable);
    const strips = 4 + own.length * STRIP;
    const time = (view, at) => (at === null ? "" : reviewLog.textOf(day.starts.findLast((start) => start <= at) ?? at).replace(/.*T/, ""));
    const view = new uPlot({
      width: holder.clientWidth,
      height: height + strips,
      ms: 1,
      padding: [8, 30, 0, 0],
      legend: { markers: { dash: (self, i) => (self.series[i].dash ? "dotted" : "solid") } },
      tzDate: (at) => uPlot.tzDate(new Date(at), "Etc/UTC"),
      cursor: { y: false, sync: { key: "review", filters: { pub: (type) => type === "mousemove" } }, drag: { setScale: false }, bind: { dblclick: () => null } },
      scales: { x: { time: true, range: () => marks.shown() }, y: { range: (self, least, most) => uPlot.rangeNum(least ?? 0, most ?? 1, 0.1, true) } },
      axes: [
        { ...axisOf({ kind: "time" }, false), size: strips + 20, gap: strips + 2, ticks: { show: false } },
        { ...axisOf({ label: curves[0].unit }, true), size: 72 },
      ],
      series: [{ label: review.dates ? "date" : "UTC", value: time }, ...lines.map(({ values, ...style }) => (
        { ...style, show: !hidden.has(style.label), value: (self, value) => value ?? "", points: { size: 4, space: 8 } }))],
      hooks: {
        draw: [(self) => drawStrips(self, day, own, marks)],
        setSeries: [(self, i) => i && hidden[self.series[i].show ? "delete" : "add"](self.series[i].label)],
        setSelect: [(self) => {
          const { left, width } = self.select;
          self.setSelect({ left: 0, width: 0 }, false);
          marks.drag(self.posToVal(left, "x"), self.posToVal(left + width, "x"), own);
        }],
      },
    }, dataOf(day, lines), holder);
    return Object.assign(view, { own });
  }

  // marks gives the span and the times shown, and is told of each drag.
  function draw(day, marks) {
    const scrolled = holder.scrollTop;
    views.forEach((view) => view.destroy());
    const panels = new Map();
    // Sunlight goes first. A variable without a unit has a panel to itself.
    for (const curve of [...day.curves].sort((one, other) => other.sun - one.sun)) {
      const name = `${curve.sun} ${curve.unit || curve.variable}`;
      panels.set(name, [...(panels.get(name) ?? []), curve]);
    }
    const hasValues = (curves) => curves.some(({ values }) => values.some((value) => value !== null));
    const shown = [...panels.values()].filter((curves, i) => !i || hasValues(curves));
    const first = Math.max(280, Math.round(innerHeight * (shown.length > 1 ? 0.55 : 0.75)));
    views = shown.map((curves, i) => panel(day, curves, i ? 130 : first, marks));
    holder.scrollTop = scrolled;
  }

  return {
    draw,
    redraw: () => views.forEach((view) => view.redraw()),
    scrollTo: (variable) => views.find((view) => view.own.includes(variable))?.root.scrollIntoView({ block: "nearest" }),
  };
})();
