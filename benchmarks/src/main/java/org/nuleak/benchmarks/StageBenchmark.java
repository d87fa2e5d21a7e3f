package org.nuleak.benchmarks;

import java.util.concurrent.TimeUnit;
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

/**
 * Whole steps of a star, with updates, boundaries and primitive recovery; ns per cell and stage.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 24, time = 1)
@Measurement(iterations = 25, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {
      "--add-modules=jdk.incubator.vector",
      "-XX:+UseSerialGC",
      "-XX:ObjectAlignmentInBytes=64",
      "-XX:CompileCommand=CompileThresholdScaling,*.VectorLoopOf*::*,0.05",
      "-XX:+IgnoreUnrecognizedVMOptions",
      "-XX:+UseTransparentHugePages"
    })
public class StageBenchmark {
  private static final int STAGES = 4;
  private static final int CELLS = 48;
  private static final int MANY_CELLS = 104;

  /** The fluid alone, on 48³ cells. */
  @Benchmark
  @OperationsPerInvocation(STAGES * CELLS * CELLS * CELLS)
  public void stageCowling(Cowling workload) {
    workload.step();
  }

  /** Fluid and spacetime, on 48³ cells. */
  @Benchmark
  @OperationsPerInvocation(STAGES * CELLS * CELLS * CELLS)
  public void stageFullGr(FullGr workload) {
    workload.step();
  }

  /** Fluid and spacetime on ten times as many cells. */
  @Benchmark
  @OperationsPerInvocation(STAGES * MANY_CELLS * MANY_CELLS * MANY_CELLS)
  public void largeGrid(Large workload) {
    workload.step();
  }

  /** A star that is checked before and after its steps. */
  @State(Scope.Thread)
  public abstract static class Workload {
    private EvolvingStar star;

    abstract EvolvingStar create();

    /** Builds the star. */
    @Setup
    public void setUp() {
      star = create();
    }

    void step() {
      star.step();
    }

    /** Checks and releases the star. */
    @TearDown
    public void tearDown() {
      star.close();
    }
  }

  /** The star on a fixed spacetime. */
  public static class Cowling extends Workload {
    @Override
    EvolvingStar create() {
      return EvolvingStar.onFixedSpacetime(CELLS);
    }
  }

  /** The star in full GR. */
  public static class FullGr extends Workload {
    @Override
    EvolvingStar create() {
      return EvolvingStar.inFullGr(CELLS);
    }
  }

  /** The star in full GR on a finer grid. */
  public static class Large extends Workload {
    @Override
    EvolvingStar create() {
      return EvolvingStar.inFullGr(MANY_CELLS);
    }
  }
}
