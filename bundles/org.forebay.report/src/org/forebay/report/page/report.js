"use strict";
(function () {
  const digits = (notation) => new Intl.NumberFormat("en", { notation, maximumSignificantDigits: 8 });
  const [short, whole, scientific] = ["compact", "standard", "scientific"].map(digits);
  const cents = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });
  // Smaller values are a solver's rounding of zero.
  const NOISE = 1e-9;
  // Values that differ by less than this share of their size are drawn as a flat line.
  const FLAT = 1e-4;
  const figure = (value) => (Math.abs(value) < 0.1 && Math.abs(value) >= NOISE ? String(+value.toPrecision(3)) : cents.format(value));
  const distinct = (names) => [...new Set(names.filter((name) => name !== ""))];

  // A band is an unseen line with the difference stacked on it.
  function band(series) {
    const line = { type: "line", name: series.name, stack: series.name, symbol: "none", lineStyle: { opacity: 0 }, color: series.colour };
    return [
      { ...line, data: series.y },
      { ...line, data: series.upper.map((top, k) => top - series.y[k]), areaStyle: { opacity: 0.25 } },
    ];
  }

  // Stacking splits by sign, so a band that dips below zero is drawn as its two edges.
  function edges(series) {
    return [series.y, series.upper].flatMap((y) => draw({ ...series, style: "DASHED", y }));
  }

  function draw(series) {
    if (series.style === "BAND") {
      return series.y.some((value) => value < 0) ? edges(series) : band(series);
    }
    const data = series.x.length ? series.x.map((x, k) => [x, series.y[k]]) : series.y;
    if (series.style === "STACKED_BAR") {
      return [{ type: "bar", name: series.name, stack: "bars", color: series.colour, barMaxWidth: 48, data }];
    }
    const lineStyle = { width: series.style === "WIDE_LINE" ? 7 : 2, type: series.style === "DASHED" ? "dashed" : "solid" };
    return [{ type: "line", name: series.name, color: series.colour, symbol: "circle", showSymbol: data.length < 3, lineStyle, data }];
  }

  // A value a hair below zero would otherwise add a whole negative step to the axis.
  const floor = ({ min, max }) => (min < 0 && -min < max / 100 ? 0 : null);

  function spell(value) {
    const size = Math.abs(value);
    return (size >= 1e15 || (size > 0 && size < 1e-4) ? scientific : size >= 1e5 ? short : whole).format(value);
  }

  // The ends and the labels of an axis, so that no two labels are alike, however little the values vary.
  function scale(values, fromZero) {
    const finite = values.filter(Number.isFinite);
    let low = finite.reduce((a, b) => Math.min(a, b), fromZero ? 0 : Infinity);
    let high = finite.reduce((a, b) => Math.max(a, b), fromZero ? 0 : -Infinity);
    const size = finite.length ? Math.max(Math.abs(low), Math.abs(high)) : 0;
    let ends = {};
    if (size < NOISE) {
      [low, high] = [0, 1];
      ends = { min: low, max: high };
    } else if (high - low < FLAT * size) {
      const step = 10 ** Math.floor(Math.log10(size / 5));
      [low, high] = [-2, 2].map((steps) => +((Math.round(low / step) + steps) * step).toPrecision(12));
      ends = { min: low, max: high };
    }
    const unit = 10 ** Math.floor(Math.log10((high - low) / 100));
    return { ends, tick: (value) => spell(Math.round(value / unit) * unit + 0) };
  }

  // Built from nodes, so that names stay text.
  function tooltip(chart, points) {
    const { dataIndex, axisValue } = points[0];
    const box = document.createElement("div");
    const add = (text) => box.appendChild(Object.assign(document.createElement("div"), { textContent: text }));
    add(chart.x_label + ": " + (chart.categories.length ? axisValue : figure(axisValue))).style.fontWeight = "600";
    for (const series of chart.series) {
      const k = series.x.length ? series.x.indexOf(axisValue) : dataIndex;
      if (k >= 0) {
        const top = series.upper.length ? " to " + figure(series.upper[k]) : "";
        add(series.name + ": " + figure(series.y[k]) + top);
      }
    }
    return box;
  }

  function options(chart) {
    const axis = { nameLocation: "middle", nameTextStyle: { color: "#5b6875" }, splitLine: { lineStyle: { color: "#e9edf1" } } };
    const bars = chart.series.some((series) => series.style === "STACKED_BAR");
    const across = scale(chart.series.flatMap((series) => series.x), false);
    const up = scale(chart.series.flatMap((series) => [...series.y, ...series.upper]), chart.from_zero);
    const x = chart.categories.length
      ? { type: "category", data: chart.categories, boundaryGap: bars }
      : { type: "value", min: "dataMin", max: "dataMax", ...(chart.x_label === "Iteration" ? {} : across.ends), minInterval: chart.x_label === "Iteration" ? 1 : 0, axisLabel: { formatter: across.tick, showMaxLabel: chart.x_label === "Iteration", hideOverlap: true } };
    const legend = distinct(chart.series.map((series) => series.name)).map((name) => {
      const style = chart.series.find((series) => series.name === name).style;
      if (style === "BAND") {
        return { name, icon: "rect", itemStyle: { opacity: name === chart.series[0].name ? 0.25 : 0.45 } };
      }
      return style === "STACKED_BAR" ? { name, icon: "rect" } : { name, itemStyle: { opacity: 0 } };
    });
    return {
      animation: false,
      textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
      title: { text: chart.title, textStyle: { fontSize: 14, color: "#1d2733" } },
      legend: { top: 314, data: legend, itemWidth: 18, itemHeight: 10, itemGap: 8, textStyle: { fontSize: 11 } },
      grid: { left: 80, right: 30, top: 38, bottom: 92 },
      tooltip: { trigger: "axis", confine: true, textStyle: { fontSize: 12 }, formatter: (points) => tooltip(chart, points) },
      xAxis: { ...axis, ...x, name: chart.x_label, nameGap: 26, axisLine: { onZero: false } },
      yAxis: { ...axis, name: chart.y_label, nameGap: 64, scale: !chart.from_zero, min: chart.from_zero ? floor : null, ...up.ends, axisLabel: { formatter: up.tick }, axisLine: { show: false }, axisTick: { show: false } },
      series: chart.series.flatMap(draw),
    };
  }

  function show(section, element) {
    const chosen = (kind) => {
      const picker = element.querySelector(`select[data-kind="${kind}"]`);
      return distinct(section.views.map((view) => view[kind]))[picker ? picker.selectedIndex : 0];
    };
    const views = section.views.filter((view) => ["method", "item"].every((kind) => view[kind] === "" || view[kind] === chosen(kind)));
    const holder = element.querySelector(".charts");
    [...holder.children].forEach((box) => echarts.dispose(box));
    holder.replaceChildren(...views.map(() => document.createElement("div")));
    views.forEach((view, k) => echarts.init(holder.children[k], null, { renderer: "svg" }).setOption(options(view.chart)));
  }

  for (const section of JSON.parse(document.getElementById("sections").textContent)) {
    const element = document.getElementById(section.id);
    element.addEventListener("change", () => show(section, element));
    show(section, element);
  }
  const resize = () => document.querySelectorAll(".charts > div").forEach((box) => echarts.getInstanceByDom(box).resize());
  window.addEventListener("resize", resize);
  window.matchMedia("print").addEventListener("change", resize);
})();
