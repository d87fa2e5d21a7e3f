package org.nuleak.leakage;

/** What a host code implements to get optical depths: its opacities and metric at given points. */
@FunctionalInterface
public interface OpacitySampler {
  /**
   * Fills in the samples at all of their points. An integration calls this exactly once, on the
   * calling thread and even with no points, so it may be a collective operation over ranks.
   */
  void sample(RaySamples samples);
}
