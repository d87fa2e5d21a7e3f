package org.nuleak.mesh.internal.checkpoint;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.nuleak.core.InputException;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Region;
import org.nuleak.mesh.Side;
import org.nuleak.mesh.internal.grid.Hierarchy;

/** What a mesh must have in common with a checkpoint to continue from it, as lines of text. */
final class Settings {
  private static final String SEPARATOR = ": ";

  private Settings() {}

  static List<String> describe(Hierarchy hierarchy) {
    Layout layout = hierarchy.geometry().layout();
    List<Integer> axes = layout.symmetry().axes();
    List<String> lines = new ArrayList<>();
    lines.add("symmetry: " + layout.symmetry());
    lines.add("centring: " + layout.centring());
    lines.add("coarsest spacing: " + number(layout.spacing(0)));
    lines.add("domain: " + describe(layout.domain(), axes));
    for (int axis : axes) {
      lines.add(
          "boundaries along %s: %s and %s"
              .formatted(
                  "xyz".charAt(axis),
                  layout.boundary(axis, Side.LOWER),
                  layout.boundary(axis, Side.UPPER)));
    }
    lines.add(
        "initial refinement: "
            + layout.refinements().stream()
                .map(box -> "level " + box.level() + " on " + describe(box.region(), axes))
                .toList());
    lines.add("block size: " + layout.blockSize());
    for (Field field : hierarchy.fields().fields()) {
      lines.add(describe(field));
    }
    return lines;
  }

  /**
   * Returns a field's name without the characters that mean something to HDF5 or to these lines.
   */
  static String storedName(Field field) {
    return URLEncoder.encode(field.name(), StandardCharsets.UTF_8).replace(".", "%2E");
  }

  private static String describe(Region region, List<Integer> axes) {
    return axes.stream()
        .map(axis -> number(region.lower(axis)) + " to " + number(region.upper(axis)))
        .collect(Collectors.joining(" by "));
  }

  private static String describe(Field field) {
    return "field " + storedName(field) + SEPARATOR + field.role();
  }

  /** Twelve digits forgive the last bits in which two machines may compute the same extent. */
  private static String number(double value) {
    return String.format(Locale.ROOT, "%.12g", value)
        .replaceFirst("\\.0+$|(\\.\\d*[1-9])0+$", "$1");
  }

  /**
   * Refuses the first setting that differs, by name. Saved values of fields that now have formulas
   * are not needed.
   */
  static void requireSame(List<String> written, Hierarchy hierarchy, Path checkpoint) {
    List<String> saved = new ArrayList<>(written);
    hierarchy.fields().formulas().keySet().forEach(field -> saved.remove(describe(field)));
    List<String> present = describe(hierarchy);
    Map<String, String[]> values = new LinkedHashMap<>();
    for (int source = 0; source < 2; source++) {
      for (String line : source == 0 ? saved : present) {
        String[] parts = line.split(SEPARATOR, 2);
        values.computeIfAbsent(parts[0], name -> new String[] {"absent", "absent"})[source] =
            parts[1];
      }
    }
    values.forEach(
        (name, pair) -> {
          if (!pair[0].equals(pair[1])) {
            throw new InputException(
                "%s was written for another grid: its %s is %s, but this run's is %s."
                    .formatted(checkpoint, name, pair[0], pair[1]));
          }
        });
  }
}
