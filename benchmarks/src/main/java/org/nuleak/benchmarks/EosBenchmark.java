package org.nuleak.benchmarks;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.nuleak.core.Progress;
import org.nuleak.eos.EosEvaluator;
import org.nuleak.eos.EosRows;
import org.nuleak.eos.EosTable;
import org.nuleak.eos.NuclearModel;
import org.nuleak.eos.Quantity;
import org.nuleak.eos.TabulatedEos;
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

/** P and ε, and cs² with them, from ρ, T and Ye in the ls220 table; ns per state. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(States.COUNT)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 25, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class EosBenchmark {
  /** Looks up states that vary smoothly, as along the rows of a grid. */
  @Benchmark
  public EosRows eosLookupCoherent(Coherent states) {
    return states.lookups.run();
  }

  /** Looks up states scattered over the table. */
  @Benchmark
  public EosRows eosLookupRandom(Scattered states) {
    return states.lookups.run();
  }

  /** The coherent workload. */
  @State(Scope.Thread)
  public static class Coherent {
    private Lookups lookups;

    /** Loads the table and checks the results. */
    @Setup
    public void setUp() {
      lookups = new Lookups(States.coherent());
    }
  }

  /** The random workload. */
  @State(Scope.Thread)
  public static class Scattered {
    private Lookups lookups;

    /** Loads the table and checks the results. */
    @Setup
    public void setUp() {
      lookups = new Lookups(States.random());
    }
  }

  private static final class Lookups {
    private final EosTable table = NuclearModel.ls220().table(Progress.SILENT);
    private final EosEvaluator evaluator = new TabulatedEos(table).evaluator();
    private final EosRows rows = new EosRows(States.COUNT);

    Lookups(States states) {
      rows.density(states.density).temperature(states.temperature);
      rows.electronFraction(states.electronFraction);
      run();
      double[][] axes = {
        table.densities().nodes(), table.temperatures().nodes(), table.electronFractions().nodes()
      };
      for (int i = 0; i < States.COUNT; i++) {
        check(axes, i);
      }
    }

    EosRows run() {
      evaluator.atTemperature(rows, 0, States.COUNT);
      return rows;
    }

    /** Compares with a plain sum over the eight corners of the cell. */
    private void check(double[][] axes, int i) {
      double[] state = {rows.density()[i], rows.temperature()[i], rows.electronFraction()[i]};
      int[] cell = new int[3];
      double[] weight = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        int found = Arrays.binarySearch(axes[axis], state[axis]);
        cell[axis] = found >= 0 ? found : -found - 2;
        double low = axes[axis][cell[axis]];
        double high = axes[axis][cell[axis] + 1];
        weight[axis] =
            axis < 2
                ? Math.log(state[axis] / low) / Math.log(high / low)
                : (state[axis] - low) / (high - low);
      }
      double pressureError = Math.log(rows.pressure()[i]);
      double energyError = Math.log(rows.specificEnergy()[i] + table.energyShift());
      for (int corner = 0; corner < 8; corner++) {
        double share = 1;
        for (int axis = 0; axis < 3; axis++) {
          share *= ((corner >> axis) & 1) == 1 ? weight[axis] : 1 - weight[axis];
        }
        int node =
            table.index(
                cell[0] + (corner & 1), cell[1] + ((corner >> 1) & 1), cell[2] + (corner >> 2));
        pressureError -= share * Math.log(table.value(Quantity.PRESSURE, node));
        energyError -=
            share * Math.log(table.value(Quantity.SPECIFIC_ENERGY, node) + table.energyShift());
      }
      if (!(Math.abs(pressureError) + Math.abs(energyError) < 1e-12)) {
        throw new IllegalStateException("wrong lookup at " + Arrays.toString(state));
      }
    }
  }
}
