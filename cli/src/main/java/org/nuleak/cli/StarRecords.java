package org.nuleak.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nuleak.core.Constants;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.tov.LedouxCriterion;
import org.nuleak.tov.RadialMode;
import org.nuleak.tov.RadialModes;
import org.nuleak.tov.Star;
import org.nuleak.tov.StarPoint;
import org.nuleak.tov.StarSequence;

/** Names what {@code nuleak tov} prints, and converts it to the units in those names. */
final class StarRecords {
  private static final int MAX_RADII = 10_000;

  private StarRecords() {}

  static Records single(ChosenStar chosen, int modes, boolean json) {
    Map<String, Object> summary = describe(chosen.star(), modes);
    if (json) {
      addTwinsAndNotes(summary, chosen, modes);
    } else {
      chosen.twins().filter(twins -> !twins.isEmpty()).ifPresent(t -> addTwinLines(summary, t));
    }
    return new Records(summary, "", List.of());
  }

  /** Lists stars of different slices; on a cooling track, with the energy lost since the first. */
  static Records several(List<ChosenStar> stars, int modes, boolean coolingTrack, boolean json) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (ChosenStar chosen : stars) {
      Map<String, Object> row = describe(chosen.star(), modes);
      if (coolingTrack) {
        double lost = stars.get(0).star().mass() - chosen.star().mass();
        row.put("radiated_energy_erg", lost * Units.ENERGY_ERG);
      }
      if (json) {
        addTwinsAndNotes(row, chosen, modes);
      }
      rows.add(row);
    }
    return new Records(Map.of(), "stars", rows);
  }

  /** A star between two branches is listed once, with the first. */
  static Records sequence(StarSequence sequence, int modes, Progress progress) {
    Map<String, Object> summary = matter(sequence.stars().get(0));
    sequence.maximumMass().ifPresent(star -> summary.put("maximum_mass", properties(star, modes)));
    sequence
        .maximumBaryonMass()
        .ifPresent(star -> summary.put("maximum_baryon_mass", properties(star, modes)));
    summary.put("notes", sequence.notes());
    List<Map<String, Object>> rows = new ArrayList<>();
    for (StarSequence.Branch branch : sequence.branches()) {
      for (Star star : branch.stars().subList(rows.isEmpty() ? 0 : 1, branch.stars().size())) {
        Map<String, Object> row = properties(star, modes);
        row.put("stable", branch.isStable());
        rows.add(row);
        if (modes > 0) {
          progress.update("radial modes", (double) rows.size() / sequence.stars().size());
        }
      }
    }
    return new Records(summary, "stars", rows);
  }

  static Records profile(ChosenStar chosen, int count, int modes) {
    Star star = chosen.star();
    if (count < 2 || count > MAX_RADII) {
      throw new InputException(
          "--points of a profile must be from 2 to " + MAX_RADII + ", but is " + count);
    }
    double[] radii =
        IntStream.range(0, count).mapToDouble(i -> star.radius() * (i / (count - 1.0))).toArray();
    List<Map<String, Object>> rows = new ArrayList<>();
    for (double radius : radii) {
      rows.add(point(star.atArealRadius(radius)));
    }
    if (star.barotrope() instanceof BetaEquilibrium) {
      double[] ledoux = LedouxCriterion.of(star, radii).values();
      for (int i = 0; i < count; i++) {
        rows.get(i).put("ledoux_g_cm4", Units.densityToCgs(ledoux[i]) / Units.LENGTH_CM);
      }
    }
    for (Map.Entry<String, RadialModes> kind : kinds(star, modes).entrySet()) {
      List<RadialMode> found = IntStream.range(0, modes).mapToObj(kind.getValue()::mode).toList();
      for (int i = 0; i < count; i++) {
        double radius = radii[i];
        rows.get(i)
            .put(
                kind.getKey() + "_xi_over_r",
                found.stream().map(mode -> mode.relativeDisplacement(radius)).toList());
      }
    }
    double toAtomicUnits = star.baryonMassAmu() / star.baryonMass();
    for (int i = 0; i < count; i++) {
      double enclosed = star.atArealRadius(radii[i]).enclosedBaryonMass();
      rows.get(i).put("enclosed_baryon_mass_amu_msun", enclosed * toAtomicUnits);
    }
    return new Records(single(chosen, modes, true).summary(), "profile", rows);
  }

  private static Map<String, Object> describe(Star star, int modes) {
    Map<String, Object> values = matter(star);
    values.putAll(properties(star, modes));
    return values;
  }

  private static void addTwinsAndNotes(Map<String, Object> values, ChosenStar chosen, int modes) {
    chosen
        .twins()
        .ifPresent(
            twins -> values.put("twins", twins.stream().map(t -> properties(t, modes)).toList()));
    values.put("notes", chosen.notes());
  }

  private static void addTwinLines(Map<String, Object> values, List<Star> twins) {
    values.put("twin_radius_km", twins.stream().map(Star::radiusKm).toList());
    values.put(
        "twin_central_density_g_cm3",
        twins.stream().map(twin -> Units.densityToCgs(twin.centralDensity())).toList());
  }

  private static Map<String, Object> matter(Star star) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("eos", star.barotrope().name());
    values.put("formal_baryon_mass_mev", star.barotrope().baryonMassMev());
    return values;
  }

  private static Map<String, Object> properties(Star star, int modes) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("central_density_g_cm3", Units.densityToCgs(star.centralDensity()));
    values.put("mass_msun", star.mass());
    values.put("baryon_mass_msun", star.baryonMass());
    values.put("radius_km", star.radiusKm());
    values.put("isotropic_radius_km", Units.lengthToKm(star.isotropicRadius()));
    values.put("compactness", star.compactness());
    values.put(
        "moment_of_inertia_g_cm2",
        star.momentOfInertia() * Constants.SOLAR_MASS_G * Units.LENGTH_CM * Units.LENGTH_CM);
    values.put("love_k2", star.loveNumber());
    values.put("tidal_deformability", star.tidalDeformability());
    values.put("central_pressure_dyn_cm2", Units.pressureToCgs(star.centre().pressure()));
    values.put("central_lapse", star.atArealRadius(0).lapse());
    if (!Double.isNaN(star.centre().electronFraction())) {
      values.put("central_temperature_mev", star.centre().temperature());
      values.put("central_electron_fraction", star.centre().electronFraction());
    }
    kinds(star, modes)
        .forEach(
            (name, kind) ->
                values.put(
                    name + "_khz",
                    IntStream.range(0, modes).mapToObj(kind::frequencyKhz).toList()));
    // This comes last, since scripts pick the other columns by their number.
    values.put("baryon_mass_amu_msun", star.baryonMassAmu());
    return values;
  }

  private static Map<String, RadialModes> kinds(Star star, int modes) {
    Map<String, RadialModes> kinds = new LinkedHashMap<>();
    if (modes > 0) {
      RadialModes cowling = RadialModes.cowling(star);
      RadialModes fullGr = RadialModes.fullGr(star);
      kinds.put("cowling", cowling);
      kinds.put("full_gr", fullGr);
      kinds.put("cowling_frozen", cowling.withFrozenComposition());
      kinds.put("full_gr_frozen", fullGr.withFrozenComposition());
    }
    return kinds;
  }

  private static Map<String, Object> point(StarPoint point) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("radius_km", Units.lengthToKm(point.arealRadius()));
    values.put("isotropic_radius_km", Units.lengthToKm(point.isotropicRadius()));
    values.put("density_g_cm3", Units.densityToCgs(point.density()));
    values.put("pressure_dyn_cm2", Units.pressureToCgs(point.pressure()));
    values.put("specific_energy_erg_g", point.specificEnergy() * Units.SPECIFIC_ENERGY_ERG_G);
    if (!Double.isNaN(point.electronFraction())) {
      values.put("temperature_mev", point.temperature());
      values.put("electron_fraction", point.electronFraction());
    }
    values.put("enclosed_mass_msun", point.enclosedMass());
    values.put("enclosed_baryon_mass_msun", point.enclosedBaryonMass());
    values.put("lapse", point.lapse());
    values.put("conformal_factor", point.conformalFactor());
    return values;
  }
}
