package org.nuleak.examples;

import java.util.List;
import java.util.Locale;
import org.nuleak.eos.IdealGas;
import org.nuleak.hydro.Geometry;
import org.nuleak.hydro.Hydro;
import org.nuleak.hydro.InitialState;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;

/** A relativistic shock tube. Behind the shock the exact solution has ρ = 5.071 and p = 1.448. */
public final class HydroExample {
  private HydroExample() {}

  /** Prints the density and pressure along the tube at t = 0.4. */
  public static void main(String[] args) {
    IdealGas gas = new IdealGas(5.0 / 3);
    InitialState left = InitialState.atRest(gas.atSpecificEnergy(10, 2, 0.5));
    InitialState right = InitialState.atRest(gas.atSpecificEnergy(1, 1e-6, 0.5));

    Geometry geometry = Geometry.given();
    Hydro hydro = Hydro.builder(Hydro.usualRecovery(gas, 10), geometry).build();

    double spacing = 1.0 / 400;
    Region tube = Region.cube(spacing / 2).withRange(0, -0.5, 0.5);
    Layout layout =
        Layout.builder(tube, spacing)
            .boundary(Boundary.PERIODIC)
            .boundary(0, Boundary.OUTFLOW)
            .build();

    try (Mesh mesh = new Mesh(layout, List.of(geometry.flatSpace(), hydro))) {
      mesh.initialise(block -> hydro.initialise(block, (x, y, z) -> x < 0 ? left : right));
      mesh.advanceTo(0.4);

      List<Field> fields = List.of(hydro.primitives().density(), hydro.primitives().pressure());
      for (double x : new double[] {-0.4, -0.2, 0, 0.2, 0.31, 0.4}) {
        double[][] values = mesh.interpolate(fields, new double[][] {{x, 0, 0}}, 1);
        System.out.printf(
            Locale.ROOT, "x = %5.2f: rho = %6.3f, p = %6.3f%n", x, values[0][0], values[1][0]);
      }
    }
  }
}
