package org.nuleak.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nuleak.core.Units;
import org.nuleak.equilibria.Binary;
import org.nuleak.equilibria.BinaryStar;

/** Names what {@code nuleak binary} prints, and converts it to the units in those names. */
final class BinaryRecords {
  private BinaryRecords() {}

  /** JSON gets a list of the stars, and text a line for each property, with both values. */
  static Records of(Binary binary, boolean json) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("eos", binary.barotrope().name());
    values.put("formal_baryon_mass_mev", binary.barotrope().baryonMassMev());
    values.put("separation_km", Units.lengthToKm(binary.separation()));
    values.put("radial_velocity_c", binary.radialVelocity());
    values.put("orbital_hz", binary.orbitalHz());
    values.put("adm_mass_msun", binary.admMass());
    values.put("komar_mass_msun", binary.komarMass());
    values.put("binding_energy_msun", binary.bindingEnergy());
    values.put("angular_momentum", binary.angularMomentum());
    values.put("linear_momentum_msun_c", binary.linearMomentum());
    values.put("error_estimate", binary.errorEstimate());
    List<Map<String, Object>> stars =
        binary.stars().stream().map(BinaryRecords::properties).toList();
    if (json) {
      values.put("stars", stars);
      values.put("notes", binary.notes());
    } else {
      stars
          .get(0)
          .forEach(
              (name, first) ->
                  values.put(name, stars.stream().map(star -> star.get(name)).toList()));
    }
    return new Records(values, "", List.of());
  }

  private static Map<String, Object> properties(BinaryStar star) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("mass_msun", star.mass());
    values.put("baryon_mass_msun", star.baryonMass());
    values.put("baryon_mass_amu_msun", star.isolated().baryonMassAmu());
    values.put("central_density_g_cm3", Units.densityToCgs(star.centralDensity()));
    values.put("isolated_radius_km", star.isolated().radiusKm());
    values.put("tidal_deformability", star.isolated().tidalDeformability());
    values.put("x_km", Units.lengthToKm(star.position()));
    values.put("front_radius_km", Units.lengthToKm(star.frontRadius()));
    values.put("back_radius_km", Units.lengthToKm(star.backRadius()));
    values.put("polar_radius_km", Units.lengthToKm(star.polarRadius()));
    values.put("cusp_indicator", star.cuspIndicator());
    RotationRecords.putComposition(values, star.centre());
    return values;
  }
}
