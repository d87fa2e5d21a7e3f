package org.nuleak.cli.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.nuleak.hydro.DualEnergy;
import org.nuleak.mesh.Symmetry;
import org.nuleak.simulation.internal.scenario.Key;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.PaperModel;
import org.nuleak.simulation.internal.scenario.PaperScenarios;
import org.nuleak.simulation.internal.scenario.Settings;

/** The runs behind the report, each named by its model and a suffix that says what was changed. */
final class RunList {
  static final String OVERTONE = "-H1";
  static final String WITH_LEAKAGE = "-leakage";
  static final String WITHOUT_LEAKAGE = "-no-leakage";
  static final String HEATED = "-heated";
  static final String NIC = "NIC-As";
  static final String NIC_3D = NIC + "-3D";
  static final String NIC_LIKE_3D = NIC + "-like-3D";
  static final String CONVERGING = "uTOVh-SHT";
  static final List<String> RINGING = List.of("sTOV-CW1", "sTOV-CW2", "sTOV-FW1", "sTOV-SHT");
  static final List<String> COLLAPSING = List.of("uTOV-LS", "uTOV-SHT", CONVERGING);
  static final List<String> NEAR_MAXIMUM = List.of(NIC, "NIC-Bu", "NIC-Cu", "NIC-Du");

  /** The stars whose neutrinos come from a shell a few cells thick. */
  static final List<String> THIN_SHELLS = List.of("sTOV-SHT", "uTOV-LS", "uTOV-SHT");

  /** The spacings of Appendix B in km, coarsest first. */
  static final List<Double> CONVERGENCE_SPACINGS = List.of(0.36, 0.18, 0.09);

  static final List<Double> NIC_SPACINGS = List.of(0.3692, 0.1846, 0.0923);

  /** Central densities of the scan, over that of the maximum-mass star. */
  static final List<Double> SCAN_RATIOS = List.of(0.99, 1.0, 1.2, 1.3, 1.5);

  /** Long enough for 40 periods of an overtone, which decays sooner than the fundamental. */
  private static final double OVERTONE_MS = 7;

  private final List<Settings> runs = new ArrayList<>();

  private RunList() {}

  static List<Settings> of(Set<Extra> extras) {
    RunList list = new RunList();
    list.addPaper();
    if (extras.contains(Extra.THREE_DIMENSIONS)) {
      Settings affordable =
          scenario(NIC)
              .with(Keys.SPACING, 0.4)
              .with(Keys.FINEST_EXTENT, 16.0)
              .with(Keys.EXTENT, 64.0)
              .with(Keys.END, 0.2)
              .with(Keys.GRID_EVERY, 0.1)
              .with(Keys.SERIES_EVERY, 0.002);
      list.add(NIC_LIKE_3D, affordable);
      list.add(NIC_3D, affordable.with(Keys.SYMMETRY, Symmetry.OCTANT));
    }
    if (extras.contains(Extra.COLLAPSE_SCAN)) {
      list.addResolutions(NIC, scenario(NIC), NIC_SPACINGS);
      for (double ratio : SCAN_RATIOS) {
        list.addWithAndWithout(
            scanName(ratio), scenario(NIC).with(Keys.CENTRAL_DENSITY_RATIO, ratio));
      }
    }
    return List.copyOf(list.runs);
  }

  private void addPaper() {
    for (String name : RINGING) {
      add(name, scenario(name));
      add(
          name + OVERTONE,
          scenario(name)
              .with(Keys.PERTURBATION_MODE, 1)
              .with(Keys.LEAKAGE, false)
              .with(Keys.END, OVERTONE_MS));
    }
    add("sTOV-CW1" + WITH_LEAKAGE, scenario("sTOV-CW1").with(Keys.LEAKAGE, true));
    add("sTOV-SHT" + WITHOUT_LEAKAGE, scenario("sTOV-SHT").with(Keys.LEAKAGE, false));
    COLLAPSING.forEach(name -> add(name, scenario(name)));
    // As in the paper, the grid of the optical depths stays the finest one.
    addResolutions(
        CONVERGING, scenario(CONVERGING).with(Keys.RAY_SPACING, 0.09), CONVERGENCE_SPACINGS);
    THIN_SHELLS.forEach(
        name -> add(name + HEATED, scenario(name).with(Keys.DUAL_ENERGY, DualEnergy.NEVER)));
    add("mTOV-SHT", scenario("mTOV-SHT"));
    NEAR_MAXIMUM.forEach(name -> addWithAndWithout(name, scenario(name)));
  }

  private void addWithAndWithout(String name, Settings settings) {
    add(name, settings);
    add(name + WITHOUT_LEAKAGE, settings.with(Keys.LEAKAGE, false));
  }

  private void addResolutions(String model, Settings settings, List<Double> spacings) {
    spacings.stream()
        .filter(spacing -> !atSpacing(model, spacing).equals(model))
        .forEach(spacing -> add(atSpacing(model, spacing), settings.with(Keys.SPACING, spacing)));
  }

  /** Returns the name of a model's run at a spacing in km; at its own, that is the model's name. */
  static String atSpacing(String model, double spacing) {
    return scenario(model).get(Keys.SPACING) == spacing
        ? model
        : model + "-" + Math.round(1000 * spacing) + "m";
  }

  static String scanName(double ratio) {
    return "NIC-" + Key.format(ratio);
  }

  static PaperModel model(String name) {
    return PaperModel.named(name).orElseThrow();
  }

  private static Settings scenario(String name) {
    return PaperScenarios.of(model(name));
  }

  private void add(String name, Settings settings) {
    runs.add(settings.with(Keys.NAME, name));
  }
}
