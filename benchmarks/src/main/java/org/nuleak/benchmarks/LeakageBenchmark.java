package org.nuleak.benchmarks;

import java.util.concurrent.TimeUnit;
import org.nuleak.core.Units;
import org.nuleak.eos.Eos;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.LeakageEvaluator;
import org.nuleak.leakage.LeakageRows;
import org.nuleak.leakage.Matter;
import org.nuleak.leakage.NeutrinoRates;
import org.nuleak.leakage.RateMethod;
import org.nuleak.leakage.Species;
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
 * Opacities and effective rates of all species from ρ, T and Ye in the ls220 table, on the coherent
 * states with the optical depths (ρ / 1e11 g/cm³)^0.8 × (1, 1/2, 1/4); ns per state.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(States.COUNT)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 25, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class LeakageBenchmark {
  /** Looks the states up in the EOS and evaluates the formulas. */
  @Benchmark
  public LeakageRows leakageDirect(Direct direct) {
    return direct.workload.run();
  }

  /** Interpolates the rate tables. */
  @Benchmark
  public LeakageRows leakageTabulated(Tabulated tabulated) {
    return tabulated.workload.run();
  }

  /** The workload with direct rates. */
  @State(Scope.Thread)
  public static class Direct {
    private Workload workload;

    /** Loads the EOS and checks the results. */
    @Setup
    public void setUp() {
      workload = new Workload(RateMethod.DIRECT, 1e-9);
    }
  }

  /** The workload with tabulated rates. */
  @State(Scope.Thread)
  public static class Tabulated {
    private Workload workload;

    /** Loads the EOS, fills the rate tables and checks the results. */
    @Setup
    public void setUp() {
      workload = new Workload(RateMethod.TABULATED, 0.02);
    }
  }

  private static final class Workload {
    private final Leakage leakage;
    private final LeakageEvaluator evaluator;
    private final LeakageRows rows = new LeakageRows(States.COUNT);

    Workload(RateMethod method, double tolerance) {
      leakage = Leakage.builder(Eos.named("ls220")).method(method).build();
      evaluator = leakage.evaluator();
      States states = States.coherent();
      rows.density(states.density).temperature(states.temperature);
      rows.electronFraction(states.electronFraction);
      for (int i = 0; i < States.COUNT; i++) {
        double depth = Math.pow(Units.densityToCgs(states.density[i]) / 1e11, 0.8);
        for (Species species : Species.values()) {
          rows.opticalDepths().of(species)[i] = depth;
          depth /= 2;
        }
      }
      run();
      for (int i = 0; i < States.COUNT; i++) {
        check(i, tolerance);
      }
    }

    LeakageRows run() {
      evaluator.rates(rows, 0, States.COUNT);
      return rows;
    }

    /** Compares with the one-state formulas in cgs, which the tests hold to reference values. */
    private void check(int i, double tolerance) {
      Matter matter =
          leakage.matter(rows.density()[i], rows.temperature()[i], rows.electronFraction()[i]);
      NeutrinoRates exact = leakage.formulas().evaluate(matter, rows.opticalDepths().at(i));
      for (Species species : Species.values()) {
        NeutrinoRates.Rate rate = exact.effective(species);
        double[] ratios = {
          rows.opacities().of(species)[i] / (exact.opacity(species) * Units.LENGTH_CM),
          rows.numberLosses().of(species)[i] / (rate.number() * Units.TIME_S),
          rows.energyLosses().of(species)[i]
              / (rate.energy() * Units.TIME_S / matter.baryonMassMev())
        };
        for (double ratio : ratios) {
          if (!(Math.abs(ratio - 1) < tolerance)) {
            throw new IllegalStateException("wrong rates of " + species + " at " + matter);
          }
        }
      }
    }
  }
}
