package org.nuleak.simulation.internal.outflow;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.internal.symmetry.SymmetryGroup;
import org.nuleak.simulation.internal.evolution.Horizons;
import org.nuleak.spacetime.Vector3;

/**
 * Particles that move with the fluid, through the whole domain under any symmetry. Every rank holds
 * all of them. Immutable.
 *
 * <p>The mesh shows the fluid only at the ends of its equal coarse steps, so they move by the
 * predictor-corrector method of Adams, Bashforth and Moulton, which needs no velocity in between.
 * Its order rises from two in the first step to four in the third.
 */
public final class Tracers {
  public static final Tracers NONE = new Tracers(List.of());

  /** By the number of known velocities: their weights, newest first. */
  private static final double[][] BASHFORTH = {
    {1}, {3.0 / 2, -1.0 / 2}, {23.0 / 12, -16.0 / 12, 5.0 / 12}
  };

  /** The same, after the weight of the velocity at the end of the step. */
  private static final double[][] MOULTON = {
    {1.0 / 2, 1.0 / 2}, {5.0 / 12, 8.0 / 12, -1.0 / 12}, {9.0 / 24, 19.0 / 24, -5.0 / 24, 1.0 / 24}
  };

  private static final int CORRECTIONS = 2;

  private final List<Tracer> all;

  Tracers(List<Tracer> all) {
    this.all = List.copyOf(all);
  }

  /** Reads what {@link #toArray} wrote. */
  public static Tracers of(double[] numbers) {
    List<Tracer> tracers = new ArrayList<>();
    for (DoubleBuffer in = DoubleBuffer.wrap(numbers); in.hasRemaining(); ) {
      tracers.add(Tracer.read(in));
    }
    return new Tracers(tracers);
  }

  public double[] toArray() {
    DoubleBuffer out = DoubleBuffer.allocate(Tracer.MOST_NUMBERS * all.size());
    all.forEach(tracer -> tracer.write(out));
    return Arrays.copyOf(out.array(), out.position());
  }

  List<Tracer> all() {
    return all;
  }

  public int count() {
    return all.size();
  }

  public double mass() {
    return all.stream().mapToDouble(Tracer::mass).sum();
  }

  /** Returns those that were unbound when last seen, and not swallowed. */
  public Tracers unbound(Criterion criterion) {
    return new Tracers(all.stream().filter(tracer -> tracer.isUnbound(criterion)).toList());
  }

  /** Returns them after the step that the mesh has just taken. Collective. */
  public Tracers advanced(Mesh mesh, FluidSampler sampler, double step, Horizons horizons) {
    int[] followed = IntStream.range(0, count()).filter(n -> all.get(n).isFollowed()).toArray();
    List<Vector3> places = new ArrayList<>();
    for (int n : followed) {
      places.add(predicted(all.get(n), step));
    }
    List<Optional<FluidElement>> met = sampler.at(mesh, places);
    for (int round = 0; round < CORRECTIONS; round++) {
      for (int n = 0; n < followed.length; n++) {
        if (met.get(n).isPresent()) {
          places.set(n, corrected(all.get(followed[n]), step, met.get(n).get().velocity()));
        }
      }
      met = sampler.at(mesh, places);
    }
    List<Tracer> moved = new ArrayList<>(all);
    for (int n = 0; n < followed.length; n++) {
      Tracer tracer = all.get(followed[n]);
      Vector3 place = places.get(n);
      if (horizons.contains(place.x(), place.y(), place.z())) {
        moved.set(followed[n], tracer.ended(Tracer.Fate.SWALLOWED));
      } else if (met.get(n).isPresent()) {
        moved.set(followed[n], tracer.movedTo(met.get(n).get()));
      } else {
        boolean isInside = isInDomain(mesh.layout(), place);
        moved.set(
            followed[n],
            tracer.ended(isInside ? Tracer.Fate.IN_ATMOSPHERE : Tracer.Fate.LEFT_DOMAIN));
      }
    }
    return new Tracers(moved);
  }

  private static Vector3 predicted(Tracer tracer, double step) {
    return moved(tracer, step, BASHFORTH[tracer.velocities().size() - 1], 0);
  }

  private static Vector3 corrected(Tracer tracer, double step, Vector3 finalVelocity) {
    double[] weights = MOULTON[tracer.velocities().size() - 1];
    return moved(tracer, step, weights, 1).plus(finalVelocity.times(step * weights[0]));
  }

  /** Moves it by its known velocities, whose weights start at {@code first}. */
  private static Vector3 moved(Tracer tracer, double step, double[] weights, int first) {
    Vector3 place = tracer.position();
    for (int n = first; n < weights.length; n++) {
      place = place.plus(tracer.velocities().get(n - first).times(step * weights[n]));
    }
    return place;
  }

  private static boolean isInDomain(Layout layout, Vector3 place) {
    SymmetryGroup symmetry = SymmetryGroup.of(layout.symmetry());
    double[] point = {place.x(), place.y(), place.z()};
    return symmetry.axes().stream()
        .allMatch(
            axis -> {
              double x = symmetry.coordinateOnGrid(point, axis);
              double upper = layout.domain().upper(axis);
              return x <= upper
                  && x >= (symmetry.reflects(axis) ? -upper : layout.domain().lower(axis));
            });
  }
}
