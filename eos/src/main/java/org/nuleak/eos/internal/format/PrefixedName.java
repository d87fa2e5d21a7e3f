package org.nuleak.eos.internal.format;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nuleak.eos.internal.ForceRepair;
import org.nuleak.eos.internal.format.ReadOptions.Leptons;

/** The name of an EOS, apart from prefixes such as {@code force-repair:}, and what they ask for. */
public record PrefixedName(String name, ReadOptions options) {
  public static final String FORCE_REPAIR = ForceRepair.PREFIX;
  public static final String NO_LEPTONS = "no-leptons";
  static final String ADD_LEPTONS = "add-leptons";

  /** Returns the name without its prefixes, and without those of a name after an equals sign. */
  public static String withoutPrefixes(String text) {
    return Stream.of(text.split("=", -1))
        .map(part -> parse(part, ReadOptions.DEFAULT).name())
        .collect(Collectors.joining("="));
  }

  /** Takes the prefixes off a name, and adds them to the options of the name that it is part of. */
  public static PrefixedName parse(String text, ReadOptions outer) {
    ReadOptions options = outer;
    int start = 0;
    for (int colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', start)) {
      String word = text.substring(start, colon).strip().toLowerCase(Locale.ROOT).replace('_', '-');
      if (word.equals(FORCE_REPAIR)) {
        options = options.withForcedRepair();
      } else if (word.equals(ADD_LEPTONS) || word.equals(NO_LEPTONS)) {
        options = options.with(word.equals(ADD_LEPTONS) ? Leptons.ADD : Leptons.ADD_NONE);
      } else {
        break;
      }
      start = colon + 1;
    }
    return new PrefixedName(start == 0 ? text : text.substring(start).strip(), options);
  }
}
