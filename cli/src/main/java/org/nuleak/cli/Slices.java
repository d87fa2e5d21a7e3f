package org.nuleak.cli;

import java.util.List;
import java.util.stream.Stream;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BetaEquilibrium;
import org.nuleak.eos.Eos;
import org.nuleak.eos.EosSource;
import org.nuleak.eos.ThermalEos;

/** The barotropes that an EOS and the options {@code --temperature} and {@code --entropy} name. */
final class Slices {
  static final String EOS_HELP =
      "ls220, nl3, a table's path, or polytrope:K=100,gamma=2 and the like.";
  static final String TEMPERATURE_HELP =
      "The temperature in MeV of a hot table's matter, which is in beta-equilibrium; by default the"
          + " table's lowest.";
  static final String ENTROPY_HELP = "The entropy in k_B per baryon, instead.";

  private Slices() {}

  /**
   * Returns one slice for each value, or the cold barotrope if none is given, and warns of notes.
   */
  static List<Barotrope> open(
      String eos, List<Double> temperatures, List<Double> entropies, Progress progress) {
    if (!temperatures.isEmpty() && !entropies.isEmpty()) {
      throw new InputException("give --temperature or --entropy, not both");
    }
    List<Barotrope> slices;
    if (temperatures.isEmpty() && entropies.isEmpty()) {
      slices = List.of(Eos.barotrope(eos, progress));
    } else {
      ThermalEos table = table(eos, progress);
      slices =
          Stream.<Barotrope>concat(
                  temperatures.stream().map(t -> BetaEquilibrium.isothermal(table, t)),
                  entropies.stream().map(s -> BetaEquilibrium.isentropic(table, s)))
              .toList();
    }
    slices.forEach(matter -> warn(matter, matter.notes(), progress));
    return slices;
  }

  private static ThermalEos table(String eos, Progress progress) {
    EosSource source = Eos.open(eos, progress);
    if (source.table().isEmpty()) {
      throw new InputException(
          eos + " is no table in density, T and Ye, which --temperature and --entropy need");
    }
    return source.thermal();
  }

  /** Passes on notes about some matter or a star of it, each after the matter's name. */
  static void warn(Barotrope matter, List<String> notes, Progress progress) {
    notes.forEach(note -> progress.warn(matter.name() + ": " + note));
  }
}
