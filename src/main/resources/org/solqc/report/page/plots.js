// Draws the plots that Plot.java describes. uPlot gives axes, lines and zoom; pictures, points, bars and boxes are drawn here.
const report = (() => {
  "use strict";

  const COLOURS = {
    blue: "#0072b2", orange: "#e69f00", green: "#009e73", purple: "#cc79a7", sky: "#56b4e9",
    red: "#9c1500", black: "#000000", grey: "#8c8c8c", pale: "#dddddd",
  };
  const FLAGS = [["missing", "pale"], ["untested", "grey"], ["good", "sky"], ["suspect", "orange"], ["bad", "red"]];
  // Both ramps change steadily in lightness, so they read without colour too.
  const SCALE = ["#440154", "#3b528b", "#21918c", "#5ec962", "#fde725"];
  const DENSITY = ["#8fc3e6", "#0072b2", "#06203f"];

  const rgb = (hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  const isLine = (layer) => layer.style === "line" || layer.style === "dashes";
  const short = (number) => String(Number(number.toPrecision(6)));

  function along(ramp, share) {
    const place = Math.min(ramp.length - 1.001, share * (ramp.length - 1));
    const [from, to] = [rgb(ramp[Math.floor(place)]), rgb(ramp[Math.floor(place) + 1])];
    return from.map((part, i) => part + (to[i] - part) * (place % 1));
  }

  function colourOf(palette, code) {
    if (palette === "flags") return rgb(COLOURS[FLAGS[Math.min(code, FLAGS.length) - 1][1]]);
    if (palette === "scale") return along(SCALE, (code - 1) / 254);
    return code > 253 ? rgb(code === 255 ? COLOURS.red : COLOURS.orange) : along(DENSITY, (code - 1) / 252);
  }

  function canvasOf({ palette, width, height, cells }) {
    const colours = Array.from({ length: 256 }, (_, code) => (code ? [...colourOf(palette, code), 255] : [0, 0, 0, 0]));
    const codes = atob(cells);
    const image = new ImageData(width, height);
    for (let i = 0; i < codes.length; i++) {
      image.data.set(colours[codes.charCodeAt(i)], 4 * ((height - 1 - Math.floor(i / width)) * width + (i % width)));
    }
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    canvas.getContext("2d").putImageData(image, 0, 0);
    return canvas;
  }

  function drawPicture(view, canvas) {
    const { left, top, width, height } = view.bbox;
    view.ctx.imageSmoothingEnabled = canvas.width > width;
    view.ctx.drawImage(canvas, left, top, width, height);
  }

  function drawMarks(view, layers) {
    const { ctx, bbox } = view;
    const x = (value) => view.valToPos(value, "x", true);
    const y = (value) => view.valToPos(value, "y", true);
    const pixel = uPlot.pxRatio;
    const half = Math.min(0.4 * (x(1) - x(0)), 40 * pixel);
    const stacked = [];
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
    ctx.clip();
    ctx.setLineDash([]);
    for (const layer of layers) {
      ctx.fillStyle = ctx.strokeStyle = COLOURS[layer.colour];
      ctx.lineWidth = 1.5 * pixel;
      const radius = (layer.x.length > 1500 ? 0.9 : 2.2) * pixel;
      layer.x.forEach((at, i) => {
        if (layer.style === "boxes") {
          const [least, lower, median, upper, most] = layer.boxes[i].map(y);
          ctx.strokeRect(x(at) - half / 2, upper, half, lower - upper);
          ctx.fillRect(x(at) - half / 2, median - 1.5 * pixel, half, 3 * pixel);
          ctx.fillRect(x(at) - pixel / 2, most, pixel, upper - most);
          ctx.fillRect(x(at) - pixel / 2, lower, pixel, least - lower);
        } else if (layer.style === "bars" && layer.y[i] > 0) {
          const base = stacked[i] ?? 0;
          stacked[i] = base + layer.y[i];
          // However small a share is, it shows.
          ctx.fillRect(x(at) - half, y(base), 2 * half, Math.min(-1.5 * pixel, y(stacked[i]) - y(base)));
        } else if (layer.style === "points" && layer.y[i] !== null) {
          ctx.beginPath();
          ctx.arc(x(at), y(layer.y[i]), radius, 0, 2 * Math.PI);
          ctx.fill();
        }
      });
    }
    ctx.restore();
  }

  function rangeOf(axis, values, margin) {
    let [low, high] = [Infinity, -Infinity];
    for (const value of values) {
      if (value !== null) [low, high] = [Math.min(low, value), Math.max(high, value)];
    }
    if (low > high) [low, high] = [0, 1];
    const room = high > low ? margin * (high - low) : 1;
    return [axis.min ?? low - room, axis.max ?? high + room];
  }

  function timeLabels(view, ticks, axis, space, step) {
    const day = 86400000;
    const [from, to] = step >= 365 * day ? [0, 4] : step >= 28 * day ? [0, 7] : step >= day ? [0, 10] : [11, 16];
    return ticks.map((tick) => new Date(tick).toISOString().slice(from, to));
  }

  function axisOf(axis, upright) {
    const options = { label: axis.label, labelSize: 18, labelFont: "13px system-ui, sans-serif", size: upright ? 56 : 32, grid: { stroke: "#eee", width: 1 } };
    if (axis.kind === "names") {
      const splits = (view) => {
        const longest = Math.max(...axis.names.map((name, i) => (name.length + (axis.names[i + 1] ?? name).length) / 2));
        const every = Math.ceil((axis.names.length * (longest + 1) * 7 * uPlot.pxRatio) / view.bbox.width) || 1;
        return axis.names.map((_, i) => i).filter((i) => i % every === 0);
      };
      return { ...options, grid: { show: false }, splits, values: (view, ticks) => ticks.map((i) => axis.names[i]) };
    }
    if (axis.kind === "time") return { ...options, space: 85, values: timeLabels };
    const steps = { hours: { incrs: [3, 6, 12], space: 18 }, years: { incrs: [1, 2, 5, 10, 20, 50, 100, 200] } }[axis.kind];
    return { ...options, ...steps, values: (view, ticks) => ticks.map(short) };
  }

  function keyOf(plot) {
    const key = Object.assign(document.createElement("div"), { className: "key" });
    const add = (before, className, style, after) => {
      const swatch = Object.assign(document.createElement("i"), { className });
      Object.assign(swatch.style, style);
      key.appendChild(document.createElement("span")).append(before, swatch, after);
      key.append(" ");
    };
    const patch = ([label, colour]) => add("", "", { background: COLOURS[colour] }, label);
    const ramp = (before, colours, after) => add(before, "ramp", { background: `linear-gradient(to right, ${colours})` }, after);
    const picture = plot.picture ?? {};
    if (picture.palette === "flags") FLAGS.forEach(patch);
    if (picture.palette === "scale") ramp(short(picture.low), SCALE, `${short(picture.high)} ${picture.legend}`);
    if (picture.palette === "density") {
      ramp("few", DENSITY, "many");
      FLAGS.slice(3).forEach(patch);
    }
    for (const layer of plot.layers.filter((each) => each.label)) {
      if (isLine(layer)) add("", layer.style, { color: COLOURS[layer.colour] }, layer.label);
      else patch([layer.label, layer.colour]);
    }
    return key;
  }

  function draw(figure, plot) {
    const lines = plot.layers.filter(isLine);
    const marks = plot.layers.filter((layer) => !isLine(layer));
    const xRange = rangeOf(plot.x, plot.layers.flatMap((layer) => layer.x), plot.x.kind === "time" ? 0 : 0.03);
    const yRange = rangeOf(plot.y, plot.layers.flatMap((layer) => layer.y ?? layer.boxes.flat()), 0.05);
    const canvas = plot.picture && canvasOf(plot.picture);
    const size = () => ({ width: figure.clientWidth, height: plot.y.kind === "hours" || marks.some((layer) => layer.style === "bars") ? 210 : 280 });
    const data = uPlot.join([[xRange, [undefined, undefined]], ...lines.map((layer) => [layer.x, layer.y])]);
    const view = new uPlot({
      ...size(),
      ms: 1,
      padding: [8, 26, 0, 0],
      tzDate: (time) => uPlot.tzDate(new Date(time), "Etc/UTC"),
      legend: { show: false },
      cursor: { show: Boolean(plot.zoomable), y: false, points: { show: false } },
      scales: { x: { time: plot.x.kind === "time" }, y: { range: yRange } },
      axes: [axisOf(plot.x, false), axisOf(plot.y, true)],
      series: [{}, { points: { show: false } }, ...lines.map((layer) => (
        { stroke: COLOURS[layer.colour], width: 1.4, dash: layer.style === "dashes" ? [6, 4] : undefined, points: { show: false } }))],
      hooks: {
        drawAxes: [(self) => canvas && drawPicture(self, canvas)],
        draw: [(self) => drawMarks(self, marks)],
        setScale: [(self) => Object.assign(figure.dataset, { from: self.scales.x.min, to: self.scales.x.max })],
      },
    }, data, figure);
    figure.append(keyOf(plot));
    if (plot.zoomable) {
      const reset = Object.assign(document.createElement("button"), { textContent: "Zoom out", title: "Drag across the plot to zoom in" });
      reset.addEventListener("click", () => view.setScale("x", { min: xRange[0], max: xRange[1] }));
      figure.firstElementChild.append(reset);
      figure.classList.add("zoomable");
    }
    if (plot.opens) {
      view.over.classList.add("opens");
      view.over.addEventListener("click", ({ offsetX }) => (
        dispatchEvent(new CustomEvent("review", { detail: { x: view.posToVal(offsetX, "x"), variable: plot.opens } }))));
    }
    addEventListener("resize", () => view.setSize(size()));
  }

  const { plots, review } = JSON.parse(document.getElementById("data").textContent);
  document.querySelectorAll("figure").forEach((figure) => draw(figure, plots[figure.dataset.plot]));
  return { COLOURS, FLAGS, axisOf, review };
})();
