package org.nuleak.simulation.internal.outflow;

import java.util.List;
import java.util.function.Function;
import org.nuleak.eos.IdealGas;
import org.nuleak.hydro.Geometry;
import org.nuleak.hydro.Hydro;
import org.nuleak.hydro.InitialState;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;
import org.nuleak.spacetime.AdmVariables;
import org.nuleak.spacetime.FixedSpacetime;
import org.nuleak.spacetime.Vector3;

/** A known flow on a mesh, for tests. */
record ExactFlow(Mesh mesh, FluidSampler sampler) implements AutoCloseable {
  /** The ball of dust has the radius 1 at first, and v = r/(t + AGE). */
  static final double AGE = 2;

  private static final IdealGas GAS = new IdealGas(5.0 / 3);

  static ExactFlow of(
      Layout.Builder layout,
      Function<Vector3, AdmVariables> metric,
      Function<Vector3, InitialState> fluid) {
    FixedSpacetime space = new FixedSpacetime(metric::apply);
    Hydro hydro =
        Hydro.builder(
                Hydro.usualRecovery(GAS, 1),
                new Geometry(space.lapse(), space.shift(), space.metric(), space.curvature()))
            .build();
    Mesh mesh = new Mesh(layout.build(), List.of(space, hydro));
    mesh.initialise(
        block -> hydro.initialise(block, (x, y, z) -> fluid.apply(new Vector3(x, y, z))));
    return new ExactFlow(mesh, new FluidSampler(hydro));
  }

  static Layout.Builder cube(Symmetry symmetry, double halfWidth, int cells) {
    return Layout.builder(Region.cube(halfWidth), halfWidth / cells)
        .symmetry(symmetry)
        .boundary(Boundary.OUTFLOW)
        .courantFactor(0.4);
  }

  static InitialState gas(double density, double energy, double fraction, Vector3 v) {
    return InitialState.moving(
        GAS.atSpecificEnergy(density, energy, fraction), new double[] {v.x(), v.y(), v.z()});
  }

  /** Coasting dust in flat space, with ρW = (1 − r²)² and Ye = 0.1 + 0.3 r². */
  static ExactFlow ball(Layout.Builder layout) {
    return of(
        layout,
        at -> AdmVariables.FLAT,
        at -> {
          double r2 = at.dot(at);
          return r2 >= 1
              ? InitialState.vacuum()
              : gas(
                  (1 - r2) * (1 - r2) * Math.sqrt(1 - r2 / (AGE * AGE)),
                  1e-6,
                  0.1 + 0.3 * r2,
                  at.times(1 / AGE));
        });
  }

  /** Returns ∫ rⁿ dm over the ball's shells between two initial radii. */
  static double moment(int n, double from, double to) {
    return 4 * Math.PI * (primitive(n, to) - primitive(n, from));
  }

  private static double primitive(int n, double r) {
    return Math.pow(r, n + 3) * (1.0 / (n + 3) - 2 * r * r / (n + 5) + Math.pow(r, 4) / (n + 7));
  }

  @Override
  public void close() {
    mesh.close();
  }
}
