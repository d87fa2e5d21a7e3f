package org.nuleak.simulation.internal.initial;

import org.nuleak.equilibria.InitialDataPoint;
import org.nuleak.spacetime.AdmVariables;
import org.nuleak.spacetime.SymmetricTensor;
import org.nuleak.spacetime.Vector3;

/** Hands the data of the module {@code equilibria} to the spacetime, which does not know it. */
final class Equilibria {
  private Equilibria() {}

  static AdmVariables metricOf(InitialDataPoint point) {
    return new AdmVariables(
        point.lapse(),
        Vector3.of(point::shift),
        SymmetricTensor.of(point::metric),
        SymmetricTensor.of(point::extrinsicCurvature));
  }
}
