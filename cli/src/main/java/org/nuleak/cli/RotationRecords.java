package org.nuleak.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nuleak.core.Constants;
import org.nuleak.core.Units;
import org.nuleak.eos.BarotropeState;
import org.nuleak.equilibria.RotatingStar;

/** Names what {@code nuleak rotate} prints, and converts it to the units in those names. */
final class RotationRecords {
  private RotationRecords() {}

  static Records single(RotatingStar star, boolean json) {
    Map<String, Object> summary = matter(star);
    summary.putAll(properties(star));
    if (json) {
      summary.put("notes", star.notes());
    }
    return new Records(summary, "", List.of());
  }

  static Records sequence(
      RotatingSequence sequence, Map<String, RotatingSequence> limits, List<String> notes) {
    Map<String, Object> summary = matter(sequence.stars().get(0));
    summary.putAll(maximum(sequence));
    limits.forEach(
        (name, limit) -> {
          Map<String, Object> values = maximum(limit);
          values.put("stars", rows(limit));
          summary.put(name + "_limit", values);
        });
    summary.put("notes", notes);
    return new Records(summary, "stars", rows(sequence));
  }

  private static Map<String, Object> maximum(RotatingSequence sequence) {
    Map<String, Object> values = new LinkedHashMap<>();
    sequence.heaviest().ifPresent(star -> values.put("maximum_mass", properties(star)));
    return values;
  }

  private static List<Map<String, Object>> rows(RotatingSequence sequence) {
    return sequence.stars().stream().map(RotationRecords::properties).toList();
  }

  private static Map<String, Object> matter(RotatingStar star) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("eos", star.barotrope().name());
    values.put("formal_baryon_mass_mev", star.barotrope().baryonMassMev());
    values.put("rotation_law", star.law().toString());
    return values;
  }

  /** Adds the central temperature and Ye, where they are known. */
  static void putComposition(Map<String, Object> values, BarotropeState centre) {
    if (!Double.isNaN(centre.electronFraction())) {
      values.put("central_temperature_mev", centre.temperature());
      values.put("central_electron_fraction", centre.electronFraction());
    }
  }

  private static Map<String, Object> properties(RotatingStar star) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("central_density_g_cm3", Units.densityToCgs(star.centralDensity()));
    values.put("mass_msun", star.mass());
    values.put("baryon_mass_msun", star.baryonMass());
    values.put("baryon_mass_amu_msun", star.baryonMassAmu());
    values.put("radius_km", star.radiusKm());
    values.put("coordinate_radius_km", Units.lengthToKm(star.coordinateRadius()));
    values.put("axis_ratio", star.axisRatio());
    values.put("compactness", star.compactness());
    values.put("spin_hz", star.spinHz());
    values.put("equator_spin_hz", star.equatorSpinHz());
    values.put("kepler_hz", star.keplerHz());
    values.put("angular_momentum", star.angularMomentum());
    values.put("t_over_w", star.kineticOverBindingEnergy());
    values.put(
        "moment_of_inertia_g_cm2",
        star.momentOfInertia() * Constants.SOLAR_MASS_G * Units.LENGTH_CM * Units.LENGTH_CM);
    values.put("polar_redshift", star.polarRedshift());
    values.put("central_pressure_dyn_cm2", Units.pressureToCgs(star.centre().pressure()));
    values.put("central_lapse", star.at(0, 0, 0).lapse());
    putComposition(values, star.centre());
    values.put("grv2", star.grv2());
    values.put("grv3", star.grv3());
    values.put("error_estimate", star.errorEstimate());
    return values;
  }
}
