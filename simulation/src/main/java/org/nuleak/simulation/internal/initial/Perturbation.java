package org.nuleak.simulation.internal.initial;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.EosState;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.simulation.internal.scenario.Key;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;
import org.nuleak.spacetime.Vector3;

/**
 * What a scenario does to a star in equilibrium: it adds a velocity or lowers the pressure. The
 * metric stays as it is, so the constraints are violated in proportion. Immutable and thread-safe.
 */
final class Perturbation {
  private static final int DENSITIES_CHECKED = 100;
  private static final double THINNEST_CHECKED = 1e-4;

  private final Keys.PerturbationKind kind;
  private final double peakSpeed;
  private final double pressureDrop;
  private final StellarMatter matter;
  private final List<String> notes;

  Perturbation(Settings settings, StellarMatter matter, BarotropeState centre) {
    this.kind = settings.get(Keys.PERTURBATION);
    this.peakSpeed = settings.get(Keys.PERTURBATION_VELOCITY);
    this.pressureDrop =
        kind == Keys.PerturbationKind.PRESSURE ? settings.get(Keys.PRESSURE_DROP) : 0;
    this.matter = matter;
    this.notes = pressureDrop > 0 ? checkPressureDrop(centre) : List.of();
  }

  boolean isSpherical() {
    return kind != Keys.PerturbationKind.QUADRUPOLE;
  }

  List<String> notes() {
    return notes;
  }

  /**
   * Returns the added velocity in an orthonormal frame: v (x, y, z) for a kick, and v (x/2, y/2,
   * −z) for the quadrupole, which is the f-mode of an incompressible sphere.
   *
   * @param position in units of the equator's coordinate radius
   */
  Vector3 velocityAt(Vector3 position) {
    return switch (kind) {
      case KICK -> position.times(peakSpeed);
      case QUADRUPOLE ->
          new Vector3(position.x() / 2, position.y() / 2, -position.z()).times(peakSpeed);
      case NONE, MODE, PRESSURE -> Vector3.ZERO;
    };
  }

  /** Returns matter at the lowered pressure, or as near to it as cooling at fixed ρ and Ye gets. */
  EosState applyTo(EosState state) {
    if (pressureDrop == 0) {
      return state;
    }
    if (!canDrop(state)) {
      return coldest(state);
    }
    double wanted = (1 - pressureDrop) * state.pressure();
    double temperature =
        new BrentSolver(1e-14, 0, 0)
            .solve(
                200,
                t -> at(state, t).pressure() - wanted,
                coldest(state).temperature(),
                state.temperature());
    return at(state, temperature);
  }

  private boolean canDrop(EosState state) {
    return coldest(state).pressure() < (1 - pressureDrop) * state.pressure();
  }

  private EosState coldest(EosState state) {
    return at(state, matter.eos().temperatureRange().min());
  }

  private EosState at(EosState state, double temperature) {
    return matter.eos().atTemperature(state.density(), temperature, state.electronFraction());
  }

  /** Refuses a drop that the centre cannot have, and notes one that other parts cannot. */
  private List<String> checkPressureDrop(BarotropeState centre) {
    EosState central = matter.stateAt(centre).orElseThrow();
    if (!canDrop(central)) {
      throw new InputException(
          Keys.PRESSURE_DROP
              + " is "
              + Key.format(pressureDrop)
              + " but cooling the star's centre lowers its pressure by at most "
              + Numbers.significant(
                  Math.max(0, 1 - coldest(central).pressure() / central.pressure()), 3)
              + "; use "
              + Keys.PERTURBATION
              + ": kick with a negative velocity instead");
    }
    Barotrope barotrope = matter.barotrope();
    return IntStream.rangeClosed(1, DENSITIES_CHECKED)
        .mapToDouble(
            n -> centre.density() * Math.pow(THINNEST_CHECKED, (double) n / DENSITIES_CHECKED))
        .mapToObj(density -> barotrope.atDensity(barotrope.densityRange().clamp(density)))
        .flatMap(state -> matter.stateAt(state).stream())
        .filter(state -> !canDrop(state))
        .limit(1)
        .map(
            state ->
                "at "
                    + Numbers.significant(Units.densityToCgs(state.density()), 3)
                    + " g/cm3, and perhaps below, the pressure drops by less than "
                    + Keys.PRESSURE_DROP
                    + ": the matter there is at the least temperature of the EOS")
        .toList();
  }
}
