package org.nuleak.benchmarks;

import java.util.concurrent.TimeUnit;
import org.nuleak.eos.Polytrope;
import org.nuleak.tov.Star;
import org.nuleak.tov.Tov;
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

/** The time to build one star. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 25, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class TovBenchmark {
  private final Tov tov = Tov.of(new Polytrope(100, 2)).withTolerance(1e-8);

  @SuppressWarnings("FieldCanBeFinal") // A constant could be folded into the benchmark.
  private double centralDensity = 1.28e-3;

  /** Checks the star against the values of RePrimAnd, which has nine digits of each. */
  @Setup
  public void setUp() {
    Star star = tovSolve();
    check("mass", star.mass(), 1.40015973);
    check("baryon mass", star.baryonMass(), 1.50617624);
    check("radius", star.radius(), 9.58562402);
  }

  /** Solves the Γ = 2, K = 100 star for its mass, baryon mass and radius to 1e-8. */
  @Benchmark
  public Star tovSolve() {
    return tov.atCentralDensity(centralDensity);
  }

  private static void check(String quantity, double value, double expected) {
    if (!(Math.abs(value / expected - 1) < 1e-8)) {
      throw new IllegalStateException("the " + quantity + " is " + value + ", not " + expected);
    }
  }
}
