package org.nuleak.hydro.internal;

import java.util.Locale;
import org.nuleak.con2prim.Status;
import org.nuleak.core.ComputationException;
import org.nuleak.core.Units;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Stage;

/** Words a fatal error of the recovery. */
final class RecoveryFailure {
  private RecoveryFailure() {}

  static String place(Block block, int i, int j, int k) {
    return String.format(
        Locale.ROOT,
        "at (x, y, z) = (%.6g, %.6g, %.6g) on level %d",
        block.coordinate(0, i),
        block.coordinate(1, j),
        block.coordinate(2, k),
        block.level());
  }

  static ComputationException of(
      Status status, String place, Stage stage, BlockArrays arrays, int cell) {
    return new ComputationException(
        String.format(
            Locale.ROOT,
            "Primitive recovery %s. It happened %s, at t = %.9g (%.6g ms). In code units and"
                + " with the factor sqrt(gamma): D = %.9g, S = (%.9g, %.9g, %.9g), tau = %.9g,"
                + " D Ye = %.9g; lapse = %.6g, gamma_xx = %.6g. The nearest valid state has"
                + " rho = %.6g g/cm^3, T = %.6g MeV, Ye = %.6g and W = %.6g.",
            status,
            place,
            stage.time(),
            Units.timeToMs(stage.time()),
            arrays.mass.values[cell],
            arrays.momentum[0].values[cell],
            arrays.momentum[1].values[cell],
            arrays.momentum[2].values[cell],
            arrays.energy.values[cell],
            arrays.electrons.values[cell],
            arrays.lapse.values[cell],
            arrays.metric[0][0].values[cell],
            Units.densityToCgs(arrays.density.values[cell]),
            arrays.temperature.values[cell],
            arrays.electronFraction.values[cell],
            arrays.lorentzFactor.values[cell]));
  }
}
