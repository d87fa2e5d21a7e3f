package org.nuleak.benchmarks;

import java.util.concurrent.TimeUnit;
import org.nuleak.core.Units;
import org.nuleak.eos.Eos;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.Matter;
import org.nuleak.leakage.NeutrinoRates;
import org.nuleak.leakage.OpacityEvaluator;
import org.nuleak.leakage.OpacityRows;
import org.nuleak.leakage.RateFormulas;
import org.nuleak.leakage.RateMethod;
import org.nuleak.leakage.ReactionSet;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesValues;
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
import org.openjdk.jmh.annotations.Warmup;

/**
 * The grey opacities and equilibrium densities of all species with every modern reaction, from ρ, T
 * and Ye in the ls220 table, on the coherent states; ns per state.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(States.COUNT)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 25, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
@State(Scope.Thread)
public class OpacityBenchmark {
  /** One state in so many is checked, since the formulas are slow. */
  private static final int CHECK_STRIDE = 37;

  private final OpacityRows rows = new OpacityRows(States.COUNT);
  private Leakage leakage;
  private OpacityEvaluator evaluator;

  /** Loads the EOS, fills the rate tables and checks the results. */
  @Setup
  public void setUp() {
    leakage =
        Leakage.builder(Eos.named("ls220"))
            .formulas(RateFormulas.STANDARD.withReactions(ReactionSet.MODERN))
            .method(RateMethod.TABULATED)
            .build();
    evaluator = leakage.opacityEvaluator();
    States states = States.coherent();
    rows.density(states.density).temperature(states.temperature);
    rows.electronFraction(states.electronFraction);
    opacitiesModern();
    for (int i = 0; i < States.COUNT; i += CHECK_STRIDE) {
      check(i);
    }
  }

  /** Interpolates the rate tables. */
  @Benchmark
  public OpacityRows opacitiesModern() {
    evaluator.opacities(rows, 0, States.COUNT);
    return rows;
  }

  private void check(int i) {
    Matter matter =
        leakage.matter(rows.density()[i], rows.temperature()[i], rows.electronFraction()[i]);
    NeutrinoRates exact = leakage.formulas().evaluate(matter, SpeciesValues.ZERO);
    for (Species species : Species.values()) {
      double[] ratios = {
        rows.absorption().number().of(species)[i] / exact.absorption(species).number(),
        rows.absorption().energy().of(species)[i] / exact.absorption(species).energy(),
        rows.scattering().energy().of(species)[i] / exact.scattering(species).energy()
      };
      for (double ratio : ratios) {
        if (!(Math.abs(ratio / Units.LENGTH_CM - 1) < 0.02)) {
          throw new IllegalStateException("wrong opacities of " + species + " at " + matter);
        }
      }
    }
  }
}
