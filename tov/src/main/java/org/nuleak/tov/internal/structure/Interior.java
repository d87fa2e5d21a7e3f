package org.nuleak.tov.internal.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.nuleak.core.ComputationException;
import org.nuleak.eos.Barotrope;

/**
 * The solution of the TOV equations, on which everything else about a star is computed.
 *
 * @param origin the limit r → 0
 * @param steps the shells, from the centre to the surface
 */
public record Interior(Barotrope barotrope, Node origin, List<Step> steps) {
  public double radius() {
    return outermost().radius(1);
  }

  public double mass() {
    Step last = outermost();
    return last.massOverCube().end() * last.radiusSquared().end() * radius();
  }

  public double surfaceLapse() {
    return Math.sqrt(1 - 2 * mass() / radius());
  }

  /** Integrates an equation outwards from its value at the centre, and returns a curve a step. */
  List<Curve> integrate(double central, Function<Node, Riccati> equation) {
    List<Curve> curves = new ArrayList<>(steps.size());
    double value = central;
    for (Step step : steps) {
      Curve curve = Riccati.across(step, value, equation).orElseThrow(() -> unsettled(step));
      curves.add(curve);
      value = curve.end();
    }
    return curves;
  }

  /** Integrates an equation outwards from its value at the centre, and returns the last value. */
  double atSurface(double central, Function<Node, Riccati> equation) {
    return integrate(central, equation).get(steps.size() - 1).end();
  }

  ComputationException unsettled(Step step) {
    return new ComputationException(
        barotrope.name()
            + ": a radial integration does not converge between the pseudo-enthalpies "
            + step.inner()
            + " and "
            + step.outer()
            + ", where the matter is "
            + step.nodes().get(0).matter());
  }

  private Step outermost() {
    return steps.get(steps.size() - 1);
  }
}
