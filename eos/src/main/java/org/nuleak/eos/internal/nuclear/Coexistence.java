package org.nuleak.eos.internal.nuclear;

import java.util.function.ToDoubleFunction;
import org.nuleak.eos.ChemicalPotentials;
import org.nuleak.eos.Composition;

/**
 * Matter with nuclei and denser uniform matter, at one T, Ye, pressure and Gibbs energy per baryon.
 * Between their densities lies a mixture of the two.
 */
record Coexistence(Matter nuclei, Matter uniform) {
  boolean contains(double density) {
    return density > nuclei.density() && density < uniform.density();
  }

  /**
   * Returns the mixture. Its bulk modulus is that with frozen phase fractions, as a sound wave sees
   * it; in equilibrium the pressure is flat.
   */
  Matter at(double density) {
    double volume = (uniform.density() - density) / (uniform.density() - nuclei.density());
    double baryons = volume * nuclei.density() / density;
    return new Matter(
        density,
        new Thermodynamics(
            nuclei.thermodynamics().pressure(),
            mean(volume, phase -> phase.thermodynamics().energy()),
            mean(volume, phase -> phase.thermodynamics().entropy()),
            1 / mean(volume, phase -> 1 / phase.thermodynamics().bulkModulus()),
            mean(volume, phase -> phase.thermodynamics().pressureByTemperature()),
            mean(volume, phase -> phase.thermodynamics().heatCapacity())),
        new ChemicalPotentials(
            mean(baryons, phase -> phase.potentials().electron()),
            mean(baryons, phase -> phase.potentials().neutron()),
            mean(baryons, phase -> phase.potentials().proton())),
        Composition.ofNucleons(
                mean(baryons, phase -> phase.composition().neutronFraction()),
                mean(baryons, phase -> phase.composition().protonFraction()))
            .withAlphas(mean(baryons, phase -> phase.composition().alphaFraction()))
            .withHeavyNuclei(
                mean(baryons, phase -> phase.composition().heavyFraction()),
                new Composition.Nucleus(
                    nuclei.composition().heavyMassNumber(),
                    nuclei.composition().heavyChargeNumber())));
  }

  private double mean(double shareOfNuclei, ToDoubleFunction<Matter> quantity) {
    return shareOfNuclei * quantity.applyAsDouble(nuclei)
        + (1 - shareOfNuclei) * quantity.applyAsDouble(uniform);
  }
}
