package org.nuleak.benchmarks;

import java.util.concurrent.TimeUnit;
import org.nuleak.eos.Polytrope;
import org.nuleak.equilibria.RotatingStar;
import org.nuleak.equilibria.RotatingStars;
import org.nuleak.equilibria.Rotation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time to build one rotating star. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 25, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class RotationBenchmark {
  private final RotatingStars stars = RotatingStars.of(new Polytrope(100, 2)).withTolerance(1e-6);

  /** Checks the star against another spectral code, with which LORENE agrees to 1e-7. */
  @Setup
  public void setUp() {
    RotatingStar star = rotatingStar();
    double[] found = {
      star.mass(), star.baryonMass(), star.radius(), star.angularVelocity(), star.angularMomentum()
    };
    double[] expected = {1.62728923, 1.75546290, 11.6934030, 0.0245158766, 1.50375010};
    for (int i = 0; i < found.length; i++) {
      if (!(Math.abs(found[i] / expected[i] - 1) < 1e-6)) {
        throw new IllegalStateException("BU6 has " + found[i] + " in place of " + expected[i]);
      }
    }
  }

  /** Solves BU6 to 1e-6, starting from its static star. Only the grids' matrices are reused. */
  @Benchmark
  public RotatingStar rotatingStar() {
    return stars.atCentralDensity(1.28e-3, Rotation.axisRatio(0.7));
  }
}
