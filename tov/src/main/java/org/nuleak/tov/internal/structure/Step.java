package org.nuleak.tov.internal.structure;

import java.util.List;
import org.nuleak.eos.Barotrope;

/**
 * The solution of the TOV equations on a shell in which the barotrope is smooth. The coordinate t
 * is linear in the pseudo-enthalpy, −1 on the inner face and 1 on the outer.
 *
 * @param inner the pseudo-enthalpy on the inner face
 * @param outer the pseudo-enthalpy on the outer face, which is less
 * @param nodes the solution at the collocation nodes
 * @param radiusSquared r²
 * @param massOverCube m/r³
 */
public record Step(
    double inner, double outer, List<Node> nodes, Curve radiusSquared, Curve massOverCube) {
  public double halfWidth() {
    return (inner - outer) / 2;
  }

  double pseudoEnthalpy(double t) {
    return Math.min(inner, outer + (1 - t) * halfWidth());
  }

  public double radius(double t) {
    return Math.sqrt(Math.max(0, radiusSquared.value(t)));
  }

  public Node at(double t, Barotrope barotrope) {
    return new Node(
        barotrope.atPseudoEnthalpy(pseudoEnthalpy(t)),
        radiusSquared.value(t),
        massOverCube.value(t));
  }
}
