package org.nuleak.eos;

import java.util.Locale;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.internal.math.RisingRoot;
import org.nuleak.eos.internal.processing.FreeEnergySurface;

/**
 * The thermodynamically consistent interpolation of a table. P, ε, s and cs² are derivatives of one
 * free energy, biquintic in ln ρ and ln T (Swesty 1996; Timmes and Swesty 2000) and linear in Ye,
 * so the first law and the Maxwell relation hold between the nodes. On smooth data the free energy
 * converges at sixth order, P, ε and s at fifth, and cs² at fourth. Potentials and composition are
 * interpolated as in {@link TabulatedEos}. It is valid on the table's grid. Immutable and
 * thread-safe.
 *
 * <p>Across a phase boundary or in noisy data the quintics can swing into unphysical states, and
 * asking for one throws a {@link ComputationException}. For a simulation, {@link
 * TableProcessing#refine} turns this interpolant into a table that is safe everywhere, and faster.
 */
public final class HelmholtzEos implements ThermalEos {
  private final TabulatedEos linear;
  private final FreeEnergySurface surface;

  /**
   * Prepares the interpolation, which takes 96 bytes a node beyond the table.
   *
   * @throws InputException if the table has no entropy
   */
  public HelmholtzEos(EosTable table) {
    surface = table.nodes().freeEnergy();
    linear = new TabulatedEos(table);
  }

  @Override
  public String name() {
    return linear.name() + " (Helmholtz)";
  }

  @Override
  public String toString() {
    return name();
  }

  @Override
  public double baryonMassMev() {
    return linear.baryonMassMev();
  }

  @Override
  public Range densityRange() {
    return linear.densityRange();
  }

  @Override
  public Range temperatureRange() {
    return linear.temperatureRange();
  }

  @Override
  public Range electronFractionRange() {
    return linear.electronFractionRange();
  }

  @Override
  public EosState atTemperature(double density, double temperature, double electronFraction) {
    EosState near = linear.atTemperature(density, temperature, electronFraction);
    FreeEnergySurface.Point point =
        surface.at(near.density(), near.temperature(), near.electronFraction());
    if (!point.isPhysical(near.density())) {
      throw new ComputationException(
          String.format(
              Locale.ROOT,
              "%s: the interpolant is unphysical at %.6g g/cm3, %.6g MeV and Ye = %.6g, where the"
                  + " table is too coarse, noisy or inconsistent; refine the table instead",
              name(),
              Units.densityToCgs(density),
              temperature,
              electronFraction));
    }
    EosState.Builder state =
        EosState.at(near.density(), near.temperature(), near.electronFraction())
            .pressure(point.pressure())
            .specificEnergy(point.energy())
            .entropy(point.entropy())
            .soundSpeedSquared(point.soundSpeedSquared());
    near.chemicalPotentials().ifPresent(state::chemicalPotentials);
    near.composition().ifPresent(state::composition);
    return state.build();
  }

  @Override
  public Range specificEnergyRange(double density, double electronFraction) {
    double coldest = energy(density, temperatureRange().min(), electronFraction);
    return new Range(
        coldest, Math.max(coldest, energy(density, temperatureRange().max(), electronFraction)));
  }

  /** Only the state that is found has to be physical, not those that the search passes. */
  @Override
  public EosState atSpecificEnergy(double density, double specificEnergy, double electronFraction) {
    double wanted = Validity.specificEnergy(this, density, specificEnergy, electronFraction);
    double temperature =
        RisingRoot.find(
            t -> energy(density, t, electronFraction) - wanted,
            temperatureRange().min(),
            temperatureRange().max());
    return atTemperature(density, temperature, electronFraction);
  }

  private double energy(double density, double temperature, double electronFraction) {
    return surface
        .at(
            Validity.density(this, density),
            temperature,
            Validity.electronFraction(this, electronFraction))
        .energy();
  }
}
