package org.forebay.inflow;

import java.util.List;

/**
 * A fitted model with multiplicative noise, after Shapiro, Tekaya, da Costa and Soares. A station's
 * flow is its floor, plus its group's forecast times a flow that the opening gives.
 */
interface Scaling {
  FlowRecord record();

  Diversions diversions();

  /** The entries of the past. Each measures stations of one group only. */
  List<Gauge> gauges();

  /** By plant, the index of the forecast that scales its station. */
  int[] groups();

  /** By group. */
  Forecast[] forecasts(int season);

  /** By plant, the part of its station's flow that is not scaled. */
  double[] floorsM3s(int season);

  /** By opening and then by plant, its station's flow above the floor at a forecast of 1. */
  double[][] draw(int stage, int count, long seed);

  /** By entry, the least that it can be before the first stage. */
  double[] leastPast();
}
