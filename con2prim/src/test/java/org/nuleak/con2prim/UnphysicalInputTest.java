package org.nuleak.con2prim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nuleak.con2prim.FluidVariable.CONSERVED_DENSITY;
import static org.nuleak.con2prim.FluidVariable.CONSERVED_ELECTRONS;
import static org.nuleak.con2prim.FluidVariable.CONSERVED_ENERGY;
import static org.nuleak.con2prim.FluidVariable.DENSITY;
import static org.nuleak.con2prim.FluidVariable.ELECTRON_FRACTION;
import static org.nuleak.con2prim.FluidVariable.LORENTZ_FACTOR;
import static org.nuleak.con2prim.FluidVariable.MOMENTUM_X;
import static org.nuleak.con2prim.FluidVariable.MOMENTUM_Y;
import static org.nuleak.con2prim.FluidVariable.MOMENTUM_Z;
import static org.nuleak.con2prim.FluidVariable.PRESSURE;
import static org.nuleak.con2prim.FluidVariable.TEMPERATURE;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.nuleak.eos.Eos;
import org.nuleak.eos.IdealGas;
import org.nuleak.eos.Range;
import org.nuleak.eos.ThermalEos;
import org.nuleak.testkit.RealData;

class UnphysicalInputTest {
  private static final int BATCH = 1000;
  private static final ErrorPolicy ANYTHING = (condition, density, lapse) -> true;
  private static final FluidVariable[] VARIABLES = FluidVariable.values();
  private static final double[] EXTREMES = {
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    0,
    -0.0,
    -1,
    Double.MIN_VALUE,
    1e-300,
    1e-100,
    1e40,
    1e75,
    1e150,
    Double.MAX_VALUE,
    -Double.MAX_VALUE
  };

  private final SplittableRandom random = new SplittableRandom(5434);

  @Test
  void aMillionBadStatesOfATableEndInADefinedStatus() {
    RecoveryCounts counts = survive(Con2Prim.of(Matter.TABLE).withPolicy(ANYTHING), 1_000_000);
    assertThat(counts.failures()).isZero();
    for (Condition condition : Condition.values()) {
      assertThat(counts.corrections(condition) > 1000)
          .as(counts.toString())
          .isEqualTo(condition != Condition.NO_CONVERGENCE);
    }
  }

  @Test
  void soDoThoseOfAnIdealGasAndOfEitherRootFinderAndPolicy() {
    for (ThermalEos eos : new ThermalEos[] {new IdealGas(2), new IdealGas(4.0 / 3), Matter.TABLE}) {
      for (RootFinder finder : RootFinder.values()) {
        RecoveryCounts counts = survive(Con2Prim.of(eos).withRootFinder(finder), 50_000);
        assertThat(counts.failures()).isPositive();
        assertThat(counts.failures(Condition.NO_CONVERGENCE)).isZero();
      }
    }
  }

  @Test
  @Tag("validation")
  void soDoAMillionOfEachNuclearTable() {
    for (String name :
        new String[] {"ls220", "nl3", RealData.file("hot/SFHo_reduced.athtab").toString()}) {
      RecoveryCounts counts = survive(Con2Prim.of(Eos.named(name)), 1_000_000);
      assertThat(counts.failures()).isPositive();
      assertThat(counts.failures(Condition.NO_CONVERGENCE)).isZero();
    }
  }

  @Property(tries = 20, seed = "3")
  void aCorrectedStateNeedsNoSecondCorrection(@ForAll long seed) {
    Con2Prim con2prim = Con2Prim.of(Matter.TABLE).withPolicy(ANYTHING).withMaxLorentzFactor(100);
    Con2PrimWorker worker = con2prim.worker();
    RoundTrips source = new RoundTrips(con2prim, 1);
    source.draw(new Range(1e-3, 10));
    SplittableRandom damage = new SplittableRandom(seed);
    for (int i = 0; i < BATCH; i++) {
      spoil(source.rows, i, damage.nextInt(5), damage);
    }
    worker.recover(source.rows, 0, BATCH);
    double[] densities = source.rows.get(DENSITY).clone();
    worker.recover(source.rows, 0, BATCH);
    for (int i = 0; i < BATCH; i++) {
      assertThat(source.rows.status(i)).isSameAs(Status.VALID);
      assertThat(source.rows.get(DENSITY)[i] / densities[i]).isBetween(1 - 1e-8, 1 + 1e-8);
    }
  }

  private RecoveryCounts survive(Con2Prim con2prim, int states) {
    Con2PrimWorker worker = con2prim.worker();
    RoundTrips source = new RoundTrips(con2prim, 1);
    FluidRows rows = source.rows;
    for (int done = 0; done < states; done += BATCH) {
      source.draw(new Range(1e-3, 100));
      for (int i = 0; i < BATCH; i++) {
        for (int faults = 1 + random.nextInt(3); faults > 0; faults--) {
          spoil(rows, i, random.nextInt(6), random);
        }
      }
      worker.recover(rows, 0, BATCH);
      for (int i = 0; i < BATCH; i++) {
        int index = i;
        if (!isSound(con2prim.eos(), rows, i)) {
          throw new AssertionError(
              rows.status(i)
                  + " "
                  + Arrays.stream(VARIABLES).map(v -> v + "=" + rows.get(v)[index]).toList());
        }
      }
    }
    return worker.counts();
  }

  private static void spoil(FluidRows rows, int i, int fault, SplittableRandom random) {
    double mass = rows.get(CONSERVED_DENSITY)[i];
    double factor = Math.exp(random.nextDouble(-12, 12));
    switch (fault) {
      case 0 -> rows.get(CONSERVED_ENERGY)[i] = random.nextInt(9) == 0 ? -mass : -mass * factor;
      case 1 -> {
        double excess = (rows.get(CONSERVED_ENERGY)[i] + mass) * (1 + factor);
        rows.get(MOMENTUM_X)[i] = 3 * excess;
        rows.get(MOMENTUM_Y)[i] *= -1;
        rows.get(MOMENTUM_Z)[i] *= 2;
      }
      case 2 -> rows.get(CONSERVED_ENERGY)[i] *= factor;
      case 3 -> rows.get(CONSERVED_ELECTRONS)[i] = mass * random.nextDouble(-1, 2);
      case 4 -> Matter.CONSERVED.forEach(variable -> rows.get(variable)[i] *= factor);
      default ->
          rows.get(VARIABLES[random.nextInt(VARIABLES.length)])[i] =
              EXTREMES[random.nextInt(EXTREMES.length)];
    }
  }

  private static boolean isSound(ThermalEos eos, FluidRows rows, int i) {
    for (FluidVariable variable : VARIABLES) {
      boolean written =
          Matter.PRIMITIVE.contains(variable)
              || (Matter.CONSERVED.contains(variable) && !rows.status(i).failed());
      if (written && !Double.isFinite(rows.get(variable)[i])) {
        return false;
      }
    }
    double w = rows.get(LORENTZ_FACTOR)[i];
    return eos.densityRange().contains(rows.get(DENSITY)[i])
        && eos.temperatureRange().contains(rows.get(TEMPERATURE)[i])
        && eos.electronFractionRange().contains(rows.get(ELECTRON_FRACTION)[i])
        && rows.get(PRESSURE)[i] >= 0
        && w >= 1
        && w <= 1000 * (1 + 1e-9);
  }
}
