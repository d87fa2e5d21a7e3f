package org.nuleak.eos.internal.nuclear;

import java.util.function.ToDoubleFunction;
import org.nuleak.eos.ChemicalPotentials;
import org.nuleak.eos.Composition;

/**
 * The choice between matter with nuclei and without. Where their free energies cross, a Maxwell
 * construction at fixed T and Ye joins them. The mixed region is a few per cent wide in density, so
 * each phase is continued from the node by its own bulk modulus.
 */
final class Coexistence {
  /** Phases whose pressures differ by less than this share of the bulk modulus are as one. */
  private static final double LEAST_WIDTH = 1e-5;

  /** Beyond this share the softer phase is near its spinodal, and its modulus says nothing. */
  private static final double GREATEST_WIDTH = 0.3;

  private Coexistence() {}

  /** Returns the state of least free energy that two phases at the same conditions allow. */
  static Matter of(Conditions at, Matter first, Matter second) {
    Thermodynamics a = first.thermodynamics();
    Thermodynamics b = second.thermodynamics();
    double excess = a.freeEnergy(at.temperature()) - b.freeEnergy(at.temperature());
    double jump = a.pressure() - b.pressure();
    double softA = 1 / a.bulkModulus();
    double softB = 1 / b.bulkModulus();
    double reach = 2 * excess / (jump * jump);
    double width = Math.abs(jump) * Math.max(softA, softB);
    boolean stable = softA > 0 && softB > 0 && width > LEAST_WIDTH && width < GREATEST_WIDTH;
    if (!(stable && reach > -softB && reach < softA)) {
      return excess > 0 ? second : first;
    }
    // A phase has the Gibbs energy f + P − (P − P_phase)²/2K. The two are equal at P = P_b +
    // t·jump,
    // where reach = (1 − t)²/K_a − t²/K_b.
    double t = (softA - reach) / (softA + Math.sqrt(softA * softB + reach * (softA - softB)));
    double pressure = b.pressure() + t * jump;
    double shareOfFirst = t * softB / (t * softB + (1 - t) * softA);
    return new Mixture(first, second, shareOfFirst).at(at, pressure);
  }

  private record Mixture(Matter first, Matter second, double shareOfFirst) {
    /**
     * The moduli are those with frozen phase fractions, as a sound wave sees them; in equilibrium
     * the pressure is flat.
     */
    Matter at(Conditions at, double pressure) {
      double entropy = thermal(phase -> entropyAt(phase, pressure));
      double gibbs = thermal(phase -> gibbsAt(phase, pressure, at.temperature()));
      return new Matter(
          new Thermodynamics(
              pressure,
              gibbs - pressure + at.temperature() * entropy,
              entropy,
              1 / thermal(phase -> 1 / phase.bulkModulus()),
              thermal(Thermodynamics::pressureByTemperature),
              thermal(Thermodynamics::heatCapacity)),
          potentials(at.electronFraction(), gibbs / at.density()),
          composition());
    }

    private static double entropyAt(Thermodynamics phase, double pressure) {
      double compression = (pressure - phase.pressure()) / phase.bulkModulus();
      return phase.entropy() - phase.pressureByTemperature() * compression;
    }

    private static double gibbsAt(Thermodynamics phase, double pressure, double temperature) {
      double rise = pressure - phase.pressure();
      return phase.freeEnergy(temperature) + pressure - rise * rise / (2 * phase.bulkModulus());
    }

    /** Means, with the nucleons' moved together so that they add up to the Gibbs energy. */
    private ChemicalPotentials potentials(double electronFraction, double gibbsPerBaryon) {
      double electron = mean(phase -> phase.potentials().electron());
      double neutrino = mean(phase -> phase.potentials().electronNeutrino());
      double neutron = gibbsPerBaryon - electronFraction * neutrino;
      return new ChemicalPotentials(electron, neutron, neutrino + neutron - electron);
    }

    private Composition composition() {
      Composition one = first.composition();
      Composition nuclei =
          one.heavyFraction() > second.composition().heavyFraction() ? one : second.composition();
      return new Composition(
          mean(phase -> phase.composition().neutronFraction()),
          mean(phase -> phase.composition().protonFraction()),
          mean(phase -> phase.composition().alphaFraction()),
          mean(phase -> phase.composition().heavyFraction()),
          nuclei.heavyMassNumber(),
          nuclei.heavyChargeNumber());
    }

    private double thermal(ToDoubleFunction<Thermodynamics> quantity) {
      return mean(phase -> quantity.applyAsDouble(phase.thermodynamics()));
    }

    private double mean(ToDoubleFunction<Matter> quantity) {
      return shareOfFirst * quantity.applyAsDouble(first)
          + (1 - shareOfFirst) * quantity.applyAsDouble(second);
    }
  }
}
