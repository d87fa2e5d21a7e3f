package org.nuleak.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.nuleak.eos.IdealGas;
import org.nuleak.eos.Polytrope;
import org.nuleak.hydro.Geometry;
import org.nuleak.hydro.Hydro;
import org.nuleak.hydro.InitialState;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Symmetry;
import org.nuleak.spacetime.AdmVariables;
import org.nuleak.spacetime.FixedSpacetime;
import org.nuleak.tov.Star;
import org.nuleak.tov.StarPoint;
import org.nuleak.tov.Tov;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The Γ = 2 star on a fixed spacetime, in an octant of 48³ cells; ns per cell and stage. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class CowlingStageBenchmark {
  private static final int CELLS = 48;
  private static final int STAGES = 4;
  private static final double EXTENT = 12;
  private static final double CENTRAL_DENSITY = 1.28e-3;
  private static final double BARYON_MASS = 1.506176;

  private Hydro hydro;
  private Mesh mesh;

  /** Builds the star, and checks that it stays in equilibrium. */
  @Setup
  public void setUp() {
    Star star = Tov.solve(new Polytrope(100, 2), CENTRAL_DENSITY);
    IdealGas gas = new IdealGas(2);
    FixedSpacetime spacetime =
        new FixedSpacetime(
            position -> {
              StarPoint point = star.atIsotropicRadius(position.norm());
              return AdmVariables.conformallyFlat(point.lapse(), point.conformalFactor());
            });
    Geometry geometry =
        new Geometry(
            spacetime.lapse(), spacetime.shift(), spacetime.metric(), spacetime.curvature());
    hydro = Hydro.builder(Hydro.usualRecovery(gas, CENTRAL_DENSITY), geometry).build();
    Layout layout =
        Layout.builder(Region.cube(EXTENT), EXTENT / CELLS).symmetry(Symmetry.OCTANT).build();
    mesh = new Mesh(layout, List.of(spacetime, hydro));
    InitialState.Profile profile =
        (x, y, z) -> {
          StarPoint point = star.atIsotropicRadius(Math.sqrt(x * x + y * y + z * z));
          return InitialState.atRest(
              gas.atSpecificEnergy(point.density(), point.specificEnergy(), 0.5));
        };
    mesh.initialise(block -> hydro.initialise(block, profile));
    mesh.advanceTo(1);
    checkEquilibrium();
  }

  /** Checks the star once more, after all the timed steps. */
  @TearDown
  public void tearDown() {
    checkEquilibrium();
    mesh.close();
  }

  /** Takes one step, with updates, boundaries and primitive recovery. */
  @Benchmark
  @OperationsPerInvocation(STAGES * CELLS * CELLS * CELLS)
  public void stageCowling() {
    mesh.step();
  }

  private void checkEquilibrium() {
    double density = mesh.maximum(hydro.primitives().density());
    double mass = mesh.integrate(hydro.conserved().mass());
    if (!(Math.abs(density / CENTRAL_DENSITY - 1) < 5e-3
        && Math.abs(mass / BARYON_MASS - 1) < 1e-3)) {
      throw new IllegalStateException(
          "The star has the central density " + density + " and the baryon mass " + mass + ".");
    }
  }
}
