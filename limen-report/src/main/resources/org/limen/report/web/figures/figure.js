/** Draws a figure into an element, and keeps it fitted. */
import { download, make } from "../dom.js";
import { typeset } from "../text.js";
import { flatChart } from "./flat.js";
import { FONT } from "./looks.js";
import { spaceChart } from "./space.js";
import { NO_ZOOM } from "./types.js";
/** @import { Figure, Frame, Layout } from "./types.js" */

export class FigureView {
  /**
   * @param {HTMLElement} canvas an element with the class `canvas`, whose size the styles give
   * @param {(frame: Frame | undefined) => void} [onDrawn] told where the plotting area lies after
   *   each drawing, or that there is none
   */
  constructor(canvas, onDrawn) {
    this.canvas = canvas;
    this.onDrawn = onDrawn;
    this.drawing = make("div", { className: "drawing", role: "img" });
    canvas.prepend(this.drawing);
    this.chart = echarts.init(this.drawing, undefined, { renderer: "svg", width: 1, height: 1 });
    /** @type {Figure | undefined} */
    this.figure = undefined;
    /** @type {Layout} */
    this.layout = { legend: "left", gutter: 0, zoom: NO_ZOOM };
    /** Whether the element shows the figure. A hidden one shows nothing until it has a size. */
    this.isDrawn = false;
    /** The angle from which a figure in space is seen, in radians. */
    this.turn = 0.6;
    // Kept, since asking between two drawings would make the browser lay the page out again.
    this.size = this.measure();
    this.observer = new ResizeObserver(() => {
      if (!matchMedia("print").matches) {
        this.fit();
      }
    });
    this.observer.observe(canvas);
  }

  /** @param {Figure} figure */
  show(figure) {
    this.figure = figure;
    this.drawing.ariaLabel = `${figure.title}. ${figure.caption}`;
    this.draw();
  }

  /** Draws again if the element's size has changed, or if the figure is still waiting for one. */
  fit() {
    this.size = this.measure();
    if (this.isResized() || !this.isDrawn) {
      this.draw();
    }
  }

  measure() {
    return { width: this.canvas.clientWidth, height: this.canvas.clientHeight };
  }

  isResized() {
    return this.size.width !== this.chart.getWidth() || this.size.height !== this.chart.getHeight();
  }

  draw() {
    const { figure, chart } = this;
    const { width, height } = this.size;
    this.isDrawn = false;
    if (!figure || width === 0 || height === 0) {
      chart.clear();
      this.onDrawn?.(undefined);
      return;
    }
    if (this.isResized()) {
      chart.clear();
      chart.resize({ width, height });
    }

    const { options, frame } = figure.depth
      ? { options: spaceChart(figure, figure.depth, width, height, this.turn), frame: undefined }
      : flatChart(figure, width, height, this.layout);
    chart.setOption({ ...options, animation: false, textStyle: { fontFamily: FONT } }, true);
    this.drawing.querySelector("svg")?.setAttribute("viewBox", `0 0 ${width} ${height}`);
    this.isDrawn = true;
    this.onDrawn?.(frame);
  }

  /** Hands the user the figure as an SVG file. */
  save() {
    const svg = this.drawing.querySelector("svg")?.cloneNode(true);
    if (svg instanceof SVGElement && this.figure) {
      const title = document.createElementNS(svg.namespaceURI, "title");
      title.textContent = typeset(this.figure.title);
      svg.prepend(title);
      svg.removeAttribute("style");
      const text = new XMLSerializer().serializeToString(svg);
      download(`${this.figure.id}.svg`, new Blob([text], { type: "image/svg+xml" }));
    }
  }

  dispose() {
    this.observer.disconnect();
    this.chart.dispose();
  }
}
