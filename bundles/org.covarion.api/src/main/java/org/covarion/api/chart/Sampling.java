package org.covarion.api.chart;

/** Whether a chart has a say in how the process is sampled. */
public enum Sampling {
  /** It takes what comes. */
  FIXED,
  /** It asks for the size or the time of the next sample. */
  ADAPTIVE,
  /** It may ask for more of the same sample, and so cannot share a plan with other charts. */
  STAGED
}
