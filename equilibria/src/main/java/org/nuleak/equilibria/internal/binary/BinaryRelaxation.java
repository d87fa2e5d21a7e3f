package org.nuleak.equilibria.internal.binary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nuleak.equilibria.internal.harmonics.HarmonicGrid;
import org.nuleak.equilibria.internal.harmonics.HarmonicSeries;
import org.nuleak.equilibria.internal.matter.Matter;
import org.nuleak.equilibria.internal.spectral.AndersonMixing;
import org.nuleak.equilibria.internal.spectral.Matrices;

/** Iterates the metric, the flows and the orbit of a binary to their common solution. */
final class BinaryRelaxation {
  private static final int MAX_ITERATIONS = 150;
  private static final int MIXING_DEPTH = 30;

  /** An iteration is given up when its residual has not halved for this long. */
  private static final int PATIENCE = 25;

  /** The share of each correction that is applied. With all of it the shift would overshoot. */
  private static final double DAMPING = 0.5;

  private final Matter matter;
  private final List<Body> bodies;
  private final List<HarmonicGrid> grids;

  BinaryRelaxation(Matter matter, List<Body> bodies, HarmonicGrid.Size size) {
    this.matter = matter;
    this.bodies = bodies;
    grids =
        bodies.stream()
            .limit(BinaryUnknowns.distinctStars(bodies))
            .map(body -> new HarmonicGrid(body.centre(), body.radius(), size))
            .toList();
  }

  /** Starts from static stars. It returns nothing if the iteration does not converge. */
  Optional<BinaryEquilibrium> fromRest(double radialVelocity, double tolerance) {
    double[] enthalpies =
        bodies.stream().mapToDouble(body -> body.isolated().centre().pseudoEnthalpy()).toArray();
    return solve(BinaryUnknowns.guess(bodies, grids, radialVelocity), enthalpies, tolerance);
  }

  /** Starts from the same binary on other grids. */
  Optional<BinaryEquilibrium> from(BinaryEquilibrium coarser, double tolerance) {
    double[] enthalpies =
        coarser.stars().stream().mapToDouble(DeformedStar::centralEnthalpy).toArray();
    return solve(coarser.unknowns().on(grids), enthalpies, tolerance);
  }

  private Optional<BinaryEquilibrium> solve(
      BinaryUnknowns start, double[] enthalpies, double tolerance) {
    AndersonMixing mixing = new AndersonMixing(MIXING_DEPTH);
    double[] current = start.packed();
    double record = Double.POSITIVE_INFINITY;
    int recordAt = 0;
    for (int n = 0; n < MAX_ITERATIONS && n - recordAt < PATIENCE; n++) {
      Step step = new Step(start.unpacked(current), enthalpies);
      double[] residual = step.improved().packed();
      Matrices.addMultiple(residual, -1, current);
      double change = Arrays.stream(residual).map(Math::abs).max().orElseThrow();
      if (change <= tolerance) {
        return Optional.of(step.result(enthalpies));
      } else if (!Double.isFinite(change)) {
        break;
      } else if (change < record / 2) {
        record = change;
        recordAt = n;
      }
      Matrices.addMultiple(current, DAMPING, residual);
      current = mixing.next(current, residual);
    }
    return Optional.empty();
  }

  /** The fluid and the equations that belong to some unknowns. */
  private final class Step {
    private final BinaryUnknowns unknowns;
    private final List<IrrotationalFlow> flows = new ArrayList<>();
    private final List<StellarFluid> fluids = new ArrayList<>();
    private final List<ThinSandwichEquations> equations = new ArrayList<>();

    /** Replaces the guesses at each star's H_c with their values. */
    Step(BinaryUnknowns unknowns, double[] enthalpies) {
      this.unknowns = unknowns;
      for (int star = 0; star < grids.size(); star++) {
        Body body = bodies.get(star);
        HarmonicGrid grid = grids.get(star);
        ConformalMetric[] metric =
            Arrays.stream(grid.sample(unknowns.parts()))
                .map(ConformalMetric::new)
                .toArray(ConformalMetric[]::new);
        flows.add(unknowns.flow(star));
        fluids.add(new StellarFluid(body, grid, metric, flows.get(star), matter, enthalpies[star]));
        equations.add(new ThinSandwichEquations(body, grid, metric, fluids.get(star)));
        enthalpies[star] = fluids.get(star).centralEnthalpy();
      }
    }

    BinaryUnknowns improved() {
      List<HarmonicSeries> parts = equations.stream().map(ThinSandwichEquations::solve).toList();
      List<VelocityPotential> potentials =
          IntStream.range(0, fluids.size())
              .mapToObj(star -> fluids.get(star).improve(unknowns.potentials().get(star)))
              .toList();
      double first = flows.get(0).imbalance();
      double second = flows.size() == 1 ? -first : flows.get(1).imbalance();
      OrbitalMotion orbit = unknowns.orbit().balanced(unknowns.separation(), first, second);
      return new BinaryUnknowns(bodies, parts, potentials, orbit);
    }

    BinaryEquilibrium result(double[] enthalpies) {
      double axis = unknowns.orbit().axis();
      Charges first = equations.get(0).charges(axis);
      return new BinaryEquilibrium(
          unknowns,
          List.of(
              new DeformedStar(unknowns, 0, enthalpies[0]),
              new DeformedStar(unknowns, 1, enthalpies[grids.size() - 1])),
          first.plus(grids.size() == 1 ? first.halfTurned() : equations.get(1).charges(axis)));
    }
  }
}
