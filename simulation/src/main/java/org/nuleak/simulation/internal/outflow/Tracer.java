package org.nuleak.simulation.internal.outflow;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nuleak.spacetime.Vector3;

/**
 * A particle that moves with the fluid, in code units. Immutable.
 *
 * @param mass the baryon mass that it stands for, with its images under the grid's symmetry
 * @param velocities dxⁱ/dt at its last steps, newest first; at most {@link #REMEMBERED}
 * @param reading what it last met
 */
record Tracer(double mass, Vector3 position, List<Vector3> velocities, Fate fate, Reading reading) {
  static final int REMEMBERED = 3;

  /** The most numbers that {@link #write} takes. */
  static final int MOST_NUMBERS = 13 + 3 * REMEMBERED;

  /** Checkpoints hold the ordinal. */
  enum Fate {
    FOLLOWED,
    LEFT_DOMAIN,
    SWALLOWED,
    IN_ATMOSPHERE
  }

  /** The matter at a tracer, and its coordinate distance from the origin. */
  record Reading(
      double temperature,
      double density,
      double radius,
      double electronFraction,
      double entropy,
      boolean isUnboundByGeodesic,
      boolean isUnboundByBernoulli) {
    static Reading of(FluidElement fluid) {
      return new Reading(
          fluid.temperature(),
          fluid.density(),
          fluid.position().norm(),
          fluid.electronFraction(),
          fluid.entropy(),
          Criterion.GEODESIC.holdsFor(fluid),
          Criterion.BERNOULLI.holdsFor(fluid));
    }
  }

  static Tracer in(FluidElement fluid, double mass) {
    return new Tracer(
        mass, fluid.position(), List.of(fluid.velocity()), Fate.FOLLOWED, Reading.of(fluid));
  }

  boolean isFollowed() {
    return fate == Fate.FOLLOWED;
  }

  boolean isUnbound(Criterion criterion) {
    return fate != Fate.SWALLOWED
        && switch (criterion) {
          case GEODESIC -> reading.isUnboundByGeodesic;
          case BERNOULLI -> reading.isUnboundByBernoulli;
        };
  }

  /** Returns it after a step that has ended in the given matter. */
  Tracer movedTo(FluidElement fluid) {
    List<Vector3> newest =
        Stream.concat(Stream.of(fluid.velocity()), velocities.stream()).limit(REMEMBERED).toList();
    return new Tracer(mass, fluid.position(), newest, fate, Reading.of(fluid));
  }

  Tracer ended(Fate cause) {
    return new Tracer(mass, position, List.of(), cause, reading);
  }

  void write(DoubleBuffer out) {
    out.put(mass).put(position.x()).put(position.y()).put(position.z()).put(velocities.size());
    velocities.forEach(v -> out.put(v.x()).put(v.y()).put(v.z()));
    out.put(List.of(Fate.values()).indexOf(fate));
    out.put(reading.temperature).put(reading.density).put(reading.radius);
    out.put(reading.electronFraction).put(reading.entropy);
    out.put(reading.isUnboundByGeodesic ? 1 : 0).put(reading.isUnboundByBernoulli ? 1 : 0);
  }

  static Tracer read(DoubleBuffer in) {
    double mass = in.get();
    Vector3 position = new Vector3(in.get(), in.get(), in.get());
    List<Vector3> velocities = new ArrayList<>();
    for (int left = (int) in.get(); left > 0; left--) {
      velocities.add(new Vector3(in.get(), in.get(), in.get()));
    }
    return new Tracer(
        mass,
        position,
        List.copyOf(velocities),
        Fate.values()[(int) in.get()],
        new Reading(in.get(), in.get(), in.get(), in.get(), in.get(), in.get() > 0, in.get() > 0));
  }
}
