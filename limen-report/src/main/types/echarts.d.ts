/** The part of the chart library that the pages use. It is loaded before them, as a global. */
declare const echarts: {
  init(
    element: HTMLElement,
    theme: undefined,
    options: { renderer: "svg"; width: number; height: number },
  ): {
    setOption(options: object, replace: boolean): void;
    resize(size: { width: number; height: number }): void;
    getWidth(): number;
    getHeight(): number;
    clear(): void;
    dispose(): void;
  };
};
