package org.nuleak.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Region;
import org.nuleak.spacetime.BlackHoles;
import org.nuleak.spacetime.Bssn;
import org.nuleak.spacetime.InitialData;
import org.nuleak.spacetime.Matter;
import org.nuleak.spacetime.Vector3;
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
 * The BSSNOK right-hand side on 64³ points, with advection, dissipation, matter terms and gauge; ns
 * per point. Set-up prints the floating-point operations a point, for the share of peak.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 12, time = 1)
@Measurement(iterations = 25, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {
      "--add-modules=jdk.incubator.vector",
      "-XX:ObjectAlignmentInBytes=64",
      "-XX:CompileCommand=CompileThresholdScaling,*.VectorLoopOf*::*,0.05",
      "-XX:+IgnoreUnrecognizedVMOptions",
      "-XX:+UseTransparentHugePages"
    })
public class BssnBenchmark {
  private static final int CELLS = 64;
  private static final double AMPLITUDE = 0.01;

  private Bssn bssn;
  private Mesh mesh;

  /** Checks the equations on a Kerr hole, and then sets every field to flat + 0.01 sin. */
  @Setup
  public void setUp() {
    bssn = Bssn.builder().matter(Matter.create()).build();
    checkThatKerrIsStationary();
    Layout layout =
        Layout.builder(Region.cube(0.5), 1.0 / CELLS).boundary(Boundary.PERIODIC).build();
    mesh = new Mesh(layout, List.of(bssn));
    mesh.initialise(this::ripple);
    System.out.println(bssn.operationsPerCell() + " floating-point operations a point");
  }

  /** Checks that the state is still sound. */
  @TearDown
  public void tearDown() {
    mesh.requireFinite();
    mesh.close();
  }

  /** Evaluates all 24 rates on all points. */
  @Benchmark
  @OperationsPerInvocation(CELLS * CELLS * CELLS)
  public void bssnRightHandSide() {
    mesh.evaluateRates((block, stage) -> {});
  }

  private void ripple(Block block) {
    for (Field field : bssn.fields()) {
      double[] values = block.values(field);
      double flat = field.falloff().value();
      int phase = bssn.fields().indexOf(field);
      block
          .interior()
          .forEach(
              (i, j, k) -> {
                double s = block.coordinate(0, i) + block.coordinate(1, j) + block.coordinate(2, k);
                values[block.index(i, j, k)] = flat + AMPLITUDE * Math.sin(2 * Math.PI * s + phase);
              });
    }
  }

  /** In Kerr-Schild coordinates every rate but the gauge's is a truncation error. */
  private void checkThatKerrIsStationary() {
    InitialData kerr = BlackHoles.kerrSchild(1, new Vector3(0.3, 0.4, 0.5));
    Layout layout = Layout.builder(Region.cube(0.2).centredAt(2, 1, 1), 0.05).build();
    try (Mesh patch = new Mesh(layout, List.of(bssn))) {
      patch.initialise(block -> bssn.initialise(block, kerr));
      patch.evaluateRates(
          (block, stage) -> {
            for (Field field : bssn.fields()) {
              boolean gauge = field.name().matches("alp|beta.|driver.");
              if (field.role().isEvolved() && !gauge) {
                double rate = stage.rate(field)[block.index(4, 4, 4)];
                if (!(Math.abs(rate) < 1e-5)) {
                  throw new IllegalStateException("On Kerr, " + field + " has the rate " + rate);
                }
              }
            }
          });
    }
  }
}
