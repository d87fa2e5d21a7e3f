package org.nuleak.benchmarks;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.nuleak.con2prim.Con2Prim;
import org.nuleak.con2prim.Con2PrimWorker;
import org.nuleak.con2prim.FluidRows;
import org.nuleak.con2prim.FluidVariable;
import org.nuleak.con2prim.Status;
import org.nuleak.core.Progress;
import org.nuleak.eos.IdealGas;
import org.nuleak.eos.NuclearModel;
import org.nuleak.eos.TabulatedEos;
import org.nuleak.eos.ThermalEos;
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
 * Primitive recovery with the default settings; ns per state. The metric is flat, but is read and
 * inverted as any other. Each pass starts from the same temperature guesses, off by up to 1%.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(States.COUNT)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 25, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class Con2PrimBenchmark {
  /** Recovers smoothly varying states of the ls220 table. */
  @Benchmark
  public int con2primTableCoherent(TableCoherent states) {
    return states.recoveries.run();
  }

  /** Recovers states scattered over the ls220 table. */
  @Benchmark
  public int con2primTableRandom(TableScattered states) {
    return states.recoveries.run();
  }

  /** Recovers smoothly varying states of the Γ = 2 gas. */
  @Benchmark
  public int con2primIdealGas(GasCoherent states) {
    return states.recoveries.run();
  }

  private static ThermalEos ls220() {
    return new TabulatedEos(NuclearModel.ls220().table(Progress.SILENT));
  }

  /** The coherent workload on the table. */
  @State(Scope.Thread)
  public static class TableCoherent {
    private Recoveries recoveries;

    /** Loads the table and checks the results. */
    @Setup
    public void setUp() {
      recoveries = new Recoveries(ls220(), States.coherent());
    }
  }

  /** The random workload on the table. */
  @State(Scope.Thread)
  public static class TableScattered {
    private Recoveries recoveries;

    /** Loads the table and checks the results. */
    @Setup
    public void setUp() {
      recoveries = new Recoveries(ls220(), States.random());
    }
  }

  /** The coherent workload on the gas, with ε = 100ρ + 1.5T/931.494. */
  @State(Scope.Thread)
  public static class GasCoherent {
    private Recoveries recoveries;

    /** Checks the results. */
    @Setup
    public void setUp() {
      IdealGas gas = new IdealGas(2);
      States states = States.coherent();
      for (int i = 0; i < States.COUNT; i++) {
        double energy = 100 * states.density[i] + 1.5 * states.temperature[i] / 931.494;
        states.temperature[i] = gas.atSpecificEnergy(states.density[i], energy, 0.5).temperature();
      }
      recoveries = new Recoveries(gas, states);
    }
  }

  private static final class Recoveries {
    private final Con2PrimWorker worker;
    private final FluidRows rows = new FluidRows(States.COUNT);
    private final double[] guesses;

    Recoveries(ThermalEos eos, States states) {
      worker = Con2Prim.of(eos).worker();
      guesses = states.temperatureGuesses();
      rows.bind(FluidVariable.DENSITY, states.density)
          .bind(FluidVariable.TEMPERATURE, states.temperature)
          .bind(FluidVariable.ELECTRON_FRACTION, states.electronFraction)
          .bind(FluidVariable.FOUR_VELOCITY_X, states.velocity[0])
          .bind(FluidVariable.FOUR_VELOCITY_Y, states.velocity[1])
          .bind(FluidVariable.FOUR_VELOCITY_Z, states.velocity[2]);
      Arrays.fill(rows.get(FluidVariable.METRIC_XX), 1);
      worker.toConserved(rows, 0, States.COUNT);
      double[] pressure = rows.get(FluidVariable.PRESSURE);
      double[] expected = pressure.clone();
      Arrays.fill(pressure, 0);
      run();
      for (int i = 0; i < States.COUNT; i++) {
        if (!rows.status(i).equals(Status.VALID)
            || !(Math.abs(pressure[i] / expected[i] - 1) < 1e-8)) {
          throw new IllegalStateException(
              "state "
                  + i
                  + " is "
                  + rows.status(i)
                  + ", with P = "
                  + pressure[i]
                  + " for "
                  + expected[i]);
        }
      }
    }

    int run() {
      System.arraycopy(guesses, 0, rows.get(FluidVariable.TEMPERATURE), 0, States.COUNT);
      return worker.recover(rows, 0, States.COUNT);
    }
  }
}
