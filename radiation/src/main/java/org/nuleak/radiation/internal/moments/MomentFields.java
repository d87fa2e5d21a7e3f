package org.nuleak.radiation.internal.moments;

import java.util.List;
import java.util.stream.Stream;
import org.nuleak.leakage.Species;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;

/** The fields of one species. The moments include the factor √γ. Immutable. */
public final class MomentFields {
  public final Species species;

  // Evolved: E, Fᵢ, and N times the baryon mass.
  public final Field energy;
  public final VectorField flux;
  public final Field number;

  // From the closure: Pⁱʲ, the current Nⁱ of number, and ξ.
  final TensorField pressure;
  final VectorField numberFlux;
  final Field fluxFactor;

  // Held through a step, in the fluid frame.
  public final Field numberAbsorption;
  public final Field energyAbsorption;
  public final Field numberScattering;
  public final Field energyScattering;
  public final Field equilibriumNumber;
  public final Field equilibriumEnergy;

  public MomentFields(Species species) {
    this.species = species;
    String label = species.label();
    energy = Field.of(label + "_E", Field.Role.CONSERVED);
    flux = VectorField.of(label + "_F", Field.Role.CONSERVED);
    number = Field.of(label + "_N", Field.Role.CONSERVED);
    pressure = TensorField.of(label + "_P", Field.Role.DERIVED);
    numberFlux = VectorField.of(label + "_current", Field.Role.DERIVED);
    fluxFactor = Field.of(label + "_xi", Field.Role.DERIVED);
    numberAbsorption = Field.of(label + "_kappa_N", Field.Role.DERIVED);
    energyAbsorption = Field.of(label + "_kappa_a", Field.Role.DERIVED);
    numberScattering = Field.of(label + "_kappa_sN", Field.Role.DERIVED);
    energyScattering = Field.of(label + "_kappa_s", Field.Role.DERIVED);
    equilibriumNumber = Field.of(label + "_n_eq", Field.Role.DERIVED);
    equilibriumEnergy = Field.of(label + "_J_eq", Field.Role.DERIVED);
  }

  /** Returns E, the three Fᵢ and N, in that order. */
  List<Field> evolved() {
    return List.of(energy, flux.component(0), flux.component(1), flux.component(2), number);
  }

  List<Field> opacities() {
    return List.of(
        numberAbsorption,
        energyAbsorption,
        numberScattering,
        energyScattering,
        equilibriumNumber,
        equilibriumEnergy);
  }

  /** Returns the fields that the fluxes read. */
  List<Field> readInGhosts() {
    return Stream.of(
            evolved(),
            pressure.components(),
            numberFlux.components(),
            List.of(energyAbsorption, energyScattering))
        .flatMap(List::stream)
        .toList();
  }

  List<Field> all() {
    return Stream.of(readInGhosts(), opacities(), List.of(fluxFactor))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }
}
