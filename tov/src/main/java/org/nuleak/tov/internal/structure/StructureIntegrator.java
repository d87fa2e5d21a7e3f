package org.nuleak.tov.internal.structure;

import static org.nuleak.tov.internal.structure.Collocation.NODES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.nuleak.core.ComputationException;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Barotrope.Breakpoint;
import org.nuleak.eos.BarotropeState;
import org.nuleak.tov.internal.structure.StepSolver.Face;

/**
 * Chooses the steps of one integration from the centre to the surface. With the pseudo-enthalpy H
 * as the independent variable the surface and every phase transition lie at known places, and steps
 * end on them.
 */
final class StructureIntegrator {
  /** The first step to try, as a fraction of the central pseudo-enthalpy. */
  static final double FIRST_STEP = 0.25;

  /** A core thinner than this fraction of H holds no mass that a double could show. */
  private static final double NEGLIGIBLE_CORE = 1e-11;

  /** The share of the tolerance for one step; at a stiff star's surface many steps' errors add. */
  private static final double STEP_SHARE = 0.1;

  /** A star 1e12 times the size of its core, r² e_c = 1e24, counts as endless. */
  private static final double ENDLESS = 1e24;

  /** Steps that vanish beyond this r² e_c do so because the envelope runs away. */
  private static final double SWOLLEN = 100;

  /** An error of so many tolerances is rare in smooth matter. */
  private static final double SUSPECT_ERROR = 1e5;

  private static final double LEAST_STEP = 1e-14;

  /** The steps that may be tried beyond one for each breakpoint. */
  private static final int MAX_EXTRA_ATTEMPTS = 30_000;

  /** A step takes 1.2 kB. */
  private static final int MAX_STEPS = 100_000;

  private final Barotrope barotrope;
  private final BarotropeState centre;
  private final double tolerance;
  private final StepSolver solver;
  private final List<Step> steps = new ArrayList<>();

  private Face face;
  private double width;
  private int extraAttempts;

  StructureIntegrator(Barotrope barotrope, BarotropeState centre, double tolerance) {
    this.barotrope = barotrope;
    this.centre = centre;
    this.tolerance = STEP_SHARE * tolerance;
    solver = new StepSolver(barotrope, this.tolerance);
    face = new Face(centre.pseudoEnthalpy(), 0, 0);
  }

  /** Integrates, trying first a step of the given fraction of the central pseudo-enthalpy. */
  Interior integrate(double firstStep) {
    BarotropeChecks.requireCentre(barotrope, centre);
    List<Breakpoint> breakpoints = barotrope.breakpoints();
    BarotropeChecks.requireOrder(barotrope, breakpoints);
    double start = centre.pseudoEnthalpy();
    BarotropeState core = centre;
    int next = breakpoints.size() - 1;
    while (next >= 0 && breakpoints.get(next).pseudoEnthalpy() > start * (1 - NEGLIGIBLE_CORE)) {
      if (breakpoints.get(next).pseudoEnthalpy() <= start) {
        core = breakpoints.get(next).below();
        start = breakpoints.get(next).pseudoEnthalpy();
      }
      next--;
    }
    face = new Face(start, 0, TovEquations.centralMassOverCube(core.energyDensity()));
    Node origin = new Node(core, face.x(), face.q());
    width = firstStep * start;
    for (; next >= 0; next--) {
      advanceTo(breakpoints.get(next).pseudoEnthalpy());
    }
    advanceTo(0);
    return new Interior(barotrope, origin, List.copyOf(steps));
  }

  private void advanceTo(double end) {
    while (face.pseudoEnthalpy() > end) {
      double inner = face.pseudoEnthalpy();
      double parts = Math.ceil((inner - end) / width);
      double outer = parts <= 1 ? end : inner - (inner - end) / parts;
      double tried = inner - outer;
      double error = solver.attempt(face, outer) / tolerance;
      double factor = Math.max(0.2, Math.min(4, 0.85 * Math.pow(error, -1.0 / (NODES - 1))));
      if (error <= 1) {
        accept(solver.solution(face, outer));
        width = factor >= 1 ? Math.max(width, tried * factor) : tried * factor;
      } else {
        requireValidMatter(inner, outer, error);
        width = tried * factor;
      }
      extraAttempts += face.pseudoEnthalpy() > end ? 1 : 0;
      requireProgress();
    }
  }

  private void accept(Step step) {
    steps.add(step);
    face = new Face(step.outer(), step.radiusSquared().end(), step.massOverCube().end());
  }

  /** A step that fails by far may do so for a NaN, a negative energy or a jump. */
  private void requireValidMatter(double inner, double outer, double error) {
    if (!(error < SUSPECT_ERROR)) {
      BarotropeChecks.requireState(barotrope, barotrope.atPseudoEnthalpy(outer), outer);
      BarotropeChecks.requireNoJump(barotrope, outer, Math.nextDown(inner));
    }
  }

  private void requireProgress() {
    double reached = face.pseudoEnthalpy();
    double extent = face.x() * centre.energyDensity();
    boolean stalled = reached > 0 && !(width > LEAST_STEP * reached);
    if (extent > ENDLESS || (stalled && extent > SWOLLEN)) {
      throw failure("reaches no surface");
    }
    if (stalled) {
      throw failure("needs ever smaller steps, so the matter is noisy or not finite");
    }
    if (extraAttempts > MAX_EXTRA_ATTEMPTS) {
      throw failure(
          "needs more than "
              + MAX_EXTRA_ATTEMPTS
              + " steps between breakpoints, so the matter is noisy or has kinks that it does not"
              + " list; smooth it or ask for less accuracy");
    }
    if (steps.size() > MAX_STEPS) {
      throw failure("needs more than " + MAX_STEPS + " steps; use a table of fewer rows");
    }
  }

  private ComputationException failure(String cause) {
    return new ComputationException(
        String.format(
            Locale.ROOT,
            "%s: the star of central density %.6g g/cm3 %s; the integration gives up at a radius of"
                + " %.4g km, where the density is %.4g g/cm3",
            barotrope.name(),
            Units.densityToCgs(centre.density()),
            cause,
            Units.lengthToKm(Math.sqrt(face.x())),
            Units.densityToCgs(barotrope.atPseudoEnthalpy(face.pseudoEnthalpy()).density())));
  }
}
