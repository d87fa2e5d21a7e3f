package org.nuleak.mesh.internal.stepping;

/**
 * How long a repeated task takes when nothing disturbs it. Compilation, garbage collection and
 * other processes only ever add time, and far more of it than separates two blocks. So the estimate
 * falls at once to a shorter measurement, and follows longer ones slowly.
 */
final class TaskTime {
  /** The most by which one measurement raises the estimate: it can double in 350. */
  private static final double RISE = 1.002;

  private double nanoseconds;

  void add(long measuredNanoseconds) {
    double measured = (double) measuredNanoseconds;
    nanoseconds = nanoseconds == 0 ? measured : Math.min(measured, RISE * nanoseconds);
  }

  /** Returns the estimate, or 0 before the first measurement. */
  double nanoseconds() {
    return nanoseconds;
  }
}
