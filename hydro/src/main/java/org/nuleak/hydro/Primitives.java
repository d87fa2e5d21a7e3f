package org.nuleak.hydro;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.VectorField;

/**
 * The fields of a fluid's primitive variables, in code units. They are derived after every stage
 * and valid in ghost cells. Immutable and thread-safe.
 */
public final class Primitives {
  private final Field density = derived("rho");
  private final Field temperature = derived("temperature");
  private final Field electronFraction = derived("Y_e");
  private final Field pressure = derived("press");
  private final Field internalEnergyDensity = derived("rho_eps");
  private final Field entropy = derived("entropy");
  private final Field soundSpeedSquared = derived("cs2");
  private final Field lorentzFactor = derived("w_lorentz");
  private final VectorField scaledVelocity = VectorField.of("wvel", Field.Role.DERIVED);

  Primitives() {}

  private static Field derived(String name) {
    return Field.of(name, Field.Role.DERIVED);
  }

  /** Returns the rest-mass density ρ. It equals the atmosphere's exactly where there is none. */
  public Field density() {
    return density;
  }

  /** Returns the temperature, MeV. */
  public Field temperature() {
    return temperature;
  }

  /** Returns the electron fraction. */
  public Field electronFraction() {
    return electronFraction;
  }

  /** Returns the pressure. */
  public Field pressure() {
    return pressure;
  }

  /** Returns ρε; divide it by the density for the specific internal energy. */
  public Field internalEnergyDensity() {
    return internalEnergyDensity;
  }

  /** Returns the entropy in k_B per baryon, or zero if the EOS has none. */
  public Field entropy() {
    return entropy;
  }

  /** Returns the square of the sound speed at fixed Ye, in c². */
  public Field soundSpeedSquared() {
    return soundSpeedSquared;
  }

  /** Returns the Lorentz factor W. */
  public Field lorentzFactor() {
    return lorentzFactor;
  }

  /** Returns W v^i, with v^i the velocity that a normal observer measures, in c. */
  public VectorField scaledVelocity() {
    return scaledVelocity;
  }

  /** Returns all of these fields. */
  public List<Field> fields() {
    List<Field> fields =
        new ArrayList<>(
            List.of(
                density,
                temperature,
                electronFraction,
                pressure,
                internalEnergyDensity,
                entropy,
                soundSpeedSquared,
                lorentzFactor));
    fields.addAll(scaledVelocity.components());
    return List.copyOf(fields);
  }
}
