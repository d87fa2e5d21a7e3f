package org.nuleak.eos.internal.format;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.nuleak.eos.Quantity;

/** The names in a stellarcollapse.org file, and those that this library adds. */
final class Stellarcollapse {
  /** The version of the added datasets. */
  static final int VERSION = 1;

  static final String FORMAT_VERSION = "nuleak_format_version";
  static final String BARYON_MASS = "baryon_mass_mev";
  static final String SOURCE_BARYON_MASS = "source_baryon_mass_mev";

  /** Lists the datasets that only fill the layout, because the table lacks their quantity. */
  static final String PLACEHOLDERS = "nuleak_placeholders";

  static final String HISTORY = "nuleak_history";
  static final String RELATIVISTIC_FLAG = "have_rel_cs2";

  static final Map<Quantity, String> DATASETS = datasets();

  private Stellarcollapse() {}

  /** Whether a file holds this chemical potential less a reference mass. */
  static boolean isOffset(Quantity quantity) {
    return quantity == Quantity.NEUTRON_POTENTIAL || quantity == Quantity.PROTON_POTENTIAL;
  }

  private static Map<Quantity, String> datasets() {
    Map<Quantity, String> names = new EnumMap<>(Quantity.class);
    for (Quantity quantity : Quantity.values()) {
      names.put(quantity, quantity.symbol());
    }
    names.put(Quantity.PRESSURE, "logpress");
    names.put(Quantity.SPECIFIC_ENERGY, "logenergy");
    names.put(Quantity.ENTROPY, "entropy");
    return Collections.unmodifiableMap(names);
  }
}
