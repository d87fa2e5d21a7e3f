package org.nuleak.examples;

import static org.nuleak.con2prim.FluidVariable.CONSERVED_DENSITY;
import static org.nuleak.con2prim.FluidVariable.CONSERVED_ELECTRONS;
import static org.nuleak.con2prim.FluidVariable.CONSERVED_ENERGY;
import static org.nuleak.con2prim.FluidVariable.DENSITY;
import static org.nuleak.con2prim.FluidVariable.ELECTRON_FRACTION;
import static org.nuleak.con2prim.FluidVariable.FOUR_VELOCITY_X;
import static org.nuleak.con2prim.FluidVariable.LORENTZ_FACTOR;
import static org.nuleak.con2prim.FluidVariable.MOMENTUM_X;
import static org.nuleak.con2prim.FluidVariable.PRESSURE;
import static org.nuleak.con2prim.FluidVariable.SOUND_SPEED_SQUARED;
import static org.nuleak.con2prim.FluidVariable.SPECIFIC_ENERGY;
import static org.nuleak.con2prim.FluidVariable.TEMPERATURE;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.nuleak.con2prim.Con2Prim;
import org.nuleak.con2prim.Con2PrimWorker;
import org.nuleak.con2prim.FluidRows;
import org.nuleak.con2prim.FluidVariable;
import org.nuleak.core.ComputationException;
import org.nuleak.core.Units;
import org.nuleak.eos.Eos;
import org.nuleak.eos.ThermalEos;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.LeakageEvaluator;
import org.nuleak.leakage.LeakageRows;
import org.nuleak.leakage.OpticalDepth;
import org.nuleak.leakage.PointRows;
import org.nuleak.leakage.RateMethod;
import org.nuleak.leakage.RayGrid;
import org.nuleak.leakage.RaySymmetry;

/**
 * The EOS, con2prim and leakage inside a hydro code of your own. The code here is the simplest
 * possible: one dimension, flat space, first order, between two walls. A hot slab expands and
 * cools, and the energy that it loses is compared with the energy radiated.
 */
public final class OwnHydroExample {
  private static final int CELLS = 200;
  private static final double SPACING = Units.lengthFromKm(0.25);
  private static final double TIME_STEP = 0.5 * SPACING;
  private static final List<FluidVariable> EVOLVED =
      List.of(CONSERVED_DENSITY, CONSERVED_ELECTRONS, MOMENTUM_X, CONSERVED_ENERGY);

  private final FluidRows fluid = new FluidRows(CELLS);
  private final PointRows centres = PointRows.ofLength(CELLS);
  private final Con2PrimWorker con2prim;
  private final LeakageEvaluator leakage;

  /** A view of the fluid's own arrays, with room for the results of leakage. */
  private final LeakageRows neutrinos =
      new LeakageRows(CELLS)
          .density(fluid.get(DENSITY))
          .temperature(fluid.get(TEMPERATURE))
          .electronFraction(fluid.get(ELECTRON_FRACTION))
          .specificEnergy(fluid.get(SPECIFIC_ENERGY))
          .shieldingLength(SPACING / 2);

  /** One ray along x, whose points are the centres of the cells. */
  private final RayGrid ray =
      RayGrid.builder()
          .outerRadius((CELLS - 1) * SPACING)
          .radialSpacing(SPACING)
          .symmetry(RaySymmetry.SPHERICAL)
          .build();

  private double radiated;

  private OwnHydroExample(ThermalEos eos) {
    con2prim = Con2Prim.of(eos).worker();
    leakage = Leakage.builder(eos).method(RateMethod.TABULATED).build().evaluator();
    for (int i = 0; i < CELLS; i++) {
      centres.x()[i] = (i + 0.5) * SPACING;
      boolean inSlab = i < CELLS / 5;
      fluid.get(DENSITY)[i] = Units.densityFromCgs(inSlab ? 1e12 : 1e10);
      fluid.get(TEMPERATURE)[i] = inSlab ? 12 : 2;
      fluid.get(ELECTRON_FRACTION)[i] = 0.1;
    }
    con2prim.toConserved(fluid, 0, CELLS);
  }

  /** Runs the example. */
  public static void main(String[] args) {
    OwnHydroExample slab = new OwnHydroExample(Eos.named("ls220"));
    double initial = slab.energy();
    for (int step = 0; step * TIME_STEP < Units.timeFromMs(0.5); step++) {
      slab.step();
    }
    System.out.printf(
        Locale.ROOT,
        "energy lost %.6f%%, radiated %.6f%%; Ye at the centre %.4f%n",
        100 * (1 - slab.energy() / initial),
        100 * slab.radiated / initial,
        slab.fluid.get(ELECTRON_FRACTION)[0]);
  }

  private void step() {
    EVOLVED.forEach(this::advect);
    recover();
    leak();
    recover();
  }

  private void recover() {
    if (con2prim.recover(fluid, 0, CELLS) > 0) {
      throw new ComputationException("con2prim failed: " + con2prim.counts());
    }
  }

  private void leak() {
    OpticalDepth depth =
        OpticalDepth.integrate(
            ray, samples -> leakage.opacities(neutrinos.opacities(samples.opacities()), 0, CELLS));
    depth.interpolate(centres, neutrinos.opticalDepths(), 0, CELLS);
    Arrays.setAll(neutrinos.properTimeStep(), i -> TIME_STEP / fluid.get(LORENTZ_FACTOR)[i]);
    leakage.limitedRates(neutrinos, 0, CELLS);
    for (int i = 0; i < CELLS; i++) {
      double mass = fluid.get(CONSERVED_DENSITY)[i];
      double loss = TIME_STEP * mass * neutrinos.energyLosses().at(i).sum();
      fluid.get(CONSERVED_ENERGY)[i] -= loss;
      fluid.get(MOMENTUM_X)[i] -= loss * velocity(i);
      fluid.get(CONSERVED_ELECTRONS)[i] +=
          neutrinos.properTimeStep()[i] * mass * neutrinos.electronFractionRate()[i];
      radiated += loss;
    }
  }

  /** One step with the local Lax-Friedrichs flux. Through a wall passes nothing but its push. */
  private void advect(FluidVariable variable) {
    double[] values = fluid.get(variable);
    double[] flux = new double[CELLS + 1];
    if (variable == MOMENTUM_X) {
      flux[0] = fluid.get(PRESSURE)[0];
      flux[CELLS] = fluid.get(PRESSURE)[CELLS - 1];
    }
    for (int i = 1; i < CELLS; i++) {
      double diffusion = Math.max(speed(i - 1), speed(i)) * (values[i] - values[i - 1]);
      flux[i] = (flux(variable, i - 1) + flux(variable, i) - diffusion) / 2;
    }
    for (int i = 0; i < CELLS; i++) {
      values[i] -= TIME_STEP / SPACING * (flux[i + 1] - flux[i]);
    }
  }

  private double flux(FluidVariable variable, int i) {
    double carried = fluid.get(variable)[i] * velocity(i);
    return switch (variable) {
      case MOMENTUM_X -> carried + fluid.get(PRESSURE)[i];
      case CONSERVED_ENERGY -> carried + fluid.get(PRESSURE)[i] * velocity(i);
      default -> carried;
    };
  }

  private double velocity(int i) {
    return fluid.get(FOUR_VELOCITY_X)[i] / fluid.get(LORENTZ_FACTOR)[i];
  }

  private double speed(int i) {
    return Math.min(1, Math.abs(velocity(i)) + Math.sqrt(fluid.get(SOUND_SPEED_SQUARED)[i]));
  }

  private double energy() {
    return Arrays.stream(fluid.get(CONSERVED_ENERGY)).sum();
  }
}
