package org.nuleak.simulation.internal.outflow;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A baryon mass or its rate, with the part that is unbound by each criterion and how that is
 * distributed. It is a view of one array of sums, which the mesh can add up and a checkpoint store.
 */
public final class MassTally {
  private static final Criterion[] CRITERIA = Criterion.values();
  private static final Property[] PROPERTIES = Property.values();

  /** A property has its mass-weighted sum and then its bins; a criterion has its mass first. */
  private static final int[] PROPERTY_STARTS =
      IntStream.rangeClosed(0, PROPERTIES.length)
          .map(n -> 1 + Arrays.stream(PROPERTIES, 0, n).mapToInt(each -> 1 + each.bins()).sum())
          .toArray();

  private static final int PER_CRITERION = PROPERTY_STARTS[PROPERTIES.length];

  /** The number of sums, of which the first is the whole mass. */
  static final int LENGTH = 1 + CRITERIA.length * PER_CRITERION;

  private final double[] sums;

  public MassTally() {
    this(new double[LENGTH]);
  }

  /** Views the start of an array, without a copy. */
  public MassTally(double[] sums) {
    this.sums = sums;
  }

  public double[] toArray() {
    return Arrays.copyOf(sums, LENGTH);
  }

  void add(FluidElement fluid, double mass) {
    sums[0] += mass;
    for (Criterion criterion : CRITERIA) {
      if (criterion.holdsFor(fluid)) {
        sums[start(criterion)] += mass;
        for (Property property : PROPERTIES) {
          double value = property.of(fluid, criterion);
          sums[start(criterion, property)] += mass * value;
          sums[start(criterion, property) + 1 + property.binOf(value)] += mass;
        }
      }
    }
  }

  /** Shares the unbound mass among the angles by solid angle, as spherical symmetry needs. */
  void spreadOverAngles() {
    Property angle = Property.POLAR_ANGLE;
    for (Criterion criterion : CRITERIA) {
      int start = start(criterion, angle);
      // ∫ θ sin θ dθ over a hemisphere is one radian.
      sums[start] = unbound(criterion) * Math.toDegrees(1);
      for (int bin = 0; bin < angle.bins(); bin++) {
        sums[start + 1 + bin] =
            unbound(criterion) * SphereFlux.shareBetween(angle.edge(bin), angle.edge(bin + 1)) * 2;
      }
    }
  }

  /** Returns this + factor × other. */
  public MassTally plus(double factor, MassTally other) {
    double[] result = new double[LENGTH];
    Arrays.setAll(result, n -> sums[n] + factor * other.sums[n]);
    return new MassTally(result);
  }

  /** Returns all mass, bound or not. */
  public double total() {
    return sums[0];
  }

  public double unbound(Criterion criterion) {
    return sums[start(criterion)];
  }

  /** Returns the mean over the unbound mass, or NaN if there is none. */
  public double mean(Criterion criterion, Property property) {
    return sums[start(criterion, property)] / unbound(criterion);
  }

  /** Returns the unbound mass in each bin. */
  public double[] histogram(Criterion criterion, Property property) {
    int first = start(criterion, property) + 1;
    return Arrays.copyOfRange(sums, first, first + property.bins());
  }

  @SuppressWarnings("EnumOrdinal") // The sums are in the order of the constants.
  private static int start(Criterion criterion) {
    return 1 + criterion.ordinal() * PER_CRITERION;
  }

  @SuppressWarnings("EnumOrdinal") // Likewise.
  private static int start(Criterion criterion, Property property) {
    return start(criterion) + PROPERTY_STARTS[property.ordinal()];
  }
}
