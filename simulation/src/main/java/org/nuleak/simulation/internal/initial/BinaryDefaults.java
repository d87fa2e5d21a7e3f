package org.nuleak.simulation.internal.initial;

import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.mesh.Symmetry;
import org.nuleak.radiation.internal.choice.DepthKind;
import org.nuleak.simulation.internal.scenario.Key;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;

/**
 * The keys of a binary that follow from its masses and separation. Newtonian estimates serve, for
 * which a baryon mass may stand in for a star's mass.
 */
final class BinaryDefaults {
  private static final double FILM_EVERY_MS = 0.1;

  /**
   * The first wave is up to a fifth slower than Kepler's law says, and the cutoff lies below it.
   */
  private static final double CUTOFF_OVER_KEPLER = 0.7;

  /**
   * Stars merge sooner than points would; this leaves room for the wave to reach its sphere too.
   */
  private static final double LONGEST_OVER_PETERS = 2;

  private BinaryDefaults() {}

  static Settings addedTo(Settings given) {
    double first = roughMass(given, Keys.FIRST_MASS, Keys.FIRST_BARYON_MASS);
    double second = roughMass(given, Keys.SECOND_MASS, Keys.SECOND_BARYON_MASS);
    double mass = first + second;
    double d = Units.lengthFromKm(given.get(Keys.SEPARATION));
    double waveKhz = Math.sqrt(mass / (d * d * d)) / Math.PI / Units.timeToMs(1);
    // Peters (1964, Phys. Rev. 136, B1224), Eq. (5.10).
    double inspiralMs = Units.timeToMs(5.0 / 256 * (d * d) * (d * d) / (first * second * mass));
    Settings settings =
        given
            .orElse(Keys.INSPIRAL, true)
            .orElse(Keys.FILM_EVERY, FILM_EVERY_MS)
            .orElse(Keys.DEPTH, DepthKind.LOCAL)
            .orElse(Keys.WAVE_CUTOFF, Math.ceil(1000 * CUTOFF_OVER_KEPLER * waveKhz) / 1000)
            .orElse(
                Keys.SYMMETRY,
                OrbitingStars.areEqual(given) ? Symmetry.HALF_TURN : Symmetry.BITANT);
    return given
        .find(Keys.AFTER_MERGER)
        .map(
            after ->
                settings.orElse(
                    Keys.END, Math.min(1e6, Math.ceil(LONGEST_OVER_PETERS * inspiralMs + after))))
        .orElse(settings);
  }

  private static double roughMass(Settings settings, Key<Double> mass, Key<Double> baryons) {
    return settings
        .find(mass)
        .or(() -> settings.find(baryons))
        .orElseThrow(() -> new InputException("the binary needs " + mass + " or " + baryons));
  }
}
