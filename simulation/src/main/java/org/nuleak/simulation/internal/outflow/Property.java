package org.nuleak.simulation.internal.outflow;

/**
 * What the ejecta are sorted by, in equal bins from zero. The last bin also takes all beyond it.
 */
public enum Property {
  ELECTRON_FRACTION("electron_fraction", "Ye", 1, 100),
  SPEED("speed_c", "speed at infinity [c]", 1, 100),
  POLAR_ANGLE("polar_angle_deg", "angle from the z axis [°]", 90, 18),
  ENTROPY("entropy_kb", "entropy [kB per baryon]", 200, 100);

  private final String key;
  private final String label;
  private final double end;
  private final int bins;

  Property(String key, String label, double end, int bins) {
    this.key = key;
    this.label = label;
    this.end = end;
    this.bins = bins;
  }

  /** Returns its name in files, with its unit. */
  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  public int bins() {
    return bins;
  }

  /** Returns the lower edge of a bin. */
  public double edge(int bin) {
    return end * bin / bins;
  }

  int binOf(double value) {
    return Math.max(0, Math.min(bins - 1, (int) (value / end * bins)));
  }

  double of(FluidElement fluid, Criterion criterion) {
    return switch (this) {
      case ELECTRON_FRACTION -> fluid.electronFraction();
      case SPEED -> criterion.finalSpeed(fluid);
      case POLAR_ANGLE -> fluid.polarAngle();
      case ENTROPY -> fluid.entropy();
    };
  }
}
