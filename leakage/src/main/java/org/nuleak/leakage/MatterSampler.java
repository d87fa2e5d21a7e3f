package org.nuleak.leakage;

/** What a host code implements to get neutrinospheres: its matter at given points. */
@FunctionalInterface
public interface MatterSampler {
  /**
   * Fills in ρ, T and Ye of the rows at all of the points. A search calls this exactly once, on the
   * calling thread, so it may be a collective operation over ranks.
   */
  void sample(PointRows points, LeakageRows rows);
}
