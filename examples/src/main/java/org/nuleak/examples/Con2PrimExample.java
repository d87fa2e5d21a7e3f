package org.nuleak.examples;

import static org.nuleak.con2prim.FluidVariable.CONSERVED_DENSITY;
import static org.nuleak.con2prim.FluidVariable.CONSERVED_ENERGY;
import static org.nuleak.con2prim.FluidVariable.DENSITY;
import static org.nuleak.con2prim.FluidVariable.MOMENTUM_X;
import static org.nuleak.con2prim.FluidVariable.PRESSURE;

import org.nuleak.con2prim.Atmosphere;
import org.nuleak.con2prim.Con2Prim;
import org.nuleak.con2prim.Con2PrimWorker;
import org.nuleak.con2prim.ErrorPolicy;
import org.nuleak.con2prim.FluidRows;
import org.nuleak.con2prim.FluidState;
import org.nuleak.con2prim.Status;
import org.nuleak.eos.IdealGas;
import org.nuleak.eos.ThermalEos;

/** Recovers one valid state, and then a row of states that need corrections. */
public final class Con2PrimExample {
  private Con2PrimExample() {}

  /** Runs the example. */
  public static void main(String[] args) {
    ThermalEos eos = new IdealGas(2);
    Con2Prim con2prim =
        Con2Prim.of(eos)
            .withAtmosphere(new Atmosphere(eos.atTemperature(1e-12, 0, 0.5), 2e-12))
            .withPolicy(ErrorPolicy.standard(1e-7, 0.1));
    Con2PrimWorker worker = con2prim.worker(); // one for each thread

    FluidState state = new FluidState();
    state.set(CONSERVED_DENSITY, 1e-3).set(MOMENTUM_X, 4e-4).set(CONSERVED_ENERGY, 2e-4);
    Status status = worker.recover(state);
    System.out.println(status + ": rho = " + state.get(DENSITY) + ", P = " + state.get(PRESSURE));

    FluidRows rows =
        new FluidRows(3)
            .bind(CONSERVED_DENSITY, new double[] {1e-13, 1e-3, 1e-3})
            .bind(MOMENTUM_X, new double[] {0, 0, 2e-3})
            .bind(CONSERVED_ENERGY, new double[] {0, -1e-9, 1e-4});
    int failures = worker.recover(rows, 0, 3);

    for (int i = 0; i < 3; i++) {
      System.out.println(rows.status(i));
    }
    System.out.println(failures + " failed; in all: " + worker.counts());
  }
}
