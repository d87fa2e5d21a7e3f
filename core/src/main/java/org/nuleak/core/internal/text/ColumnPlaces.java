package org.nuleak.core.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nuleak.core.InputException;

/**
 * Assigns the headings of a header to the wanted columns; refuses doubled names and unfit units.
 */
final class ColumnPlaces {
  /** Where a wanted column is, and the factor from its unit in the file to the wanted one. */
  record Place(int index, double factor, boolean statesUnit) {}

  private final String where;
  private final List<Heading> headings;
  private final List<Column> wanted;
  private final Map<Column, Place> places = new LinkedHashMap<>();
  private final Map<Column, String> faults = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  ColumnPlaces(String fileName, Header header, List<Column> wanted) {
    where = fileName + ", line " + header.line() + ": ";
    headings = header.headings();
    this.wanted = wanted;
    wanted.forEach(this::locate);
  }

  Map<Column, Place> places() {
    return places;
  }

  /** Why each {@linkplain Column#dispensable() dispensable} column that is there is of no use. */
  Map<Column, String> faults() {
    return faults;
  }

  List<String> warnings() {
    return warnings;
  }

  /** Of several headings of one name, as E/A beside e, the unit tells which is meant. */
  private void locate(Column column) {
    List<Integer> named = Header.indicesOf(column, headings);
    List<Place> fitting = new ArrayList<>();
    for (int index : named) {
      Heading heading = headings.get(index);
      boolean exact = column.isNamed(heading.key());
      if (places.values().stream().noneMatch(place -> place.index == index)) {
        (exact ? heading.factorTo(column) : heading.suffixFactorTo(column))
            .ifPresent(f -> fitting.add(new Place(index, f, !exact || !heading.unit().isBlank())));
      }
    }
    if (fitting.stream().anyMatch(Place::statesUnit)) {
      fitting.removeIf(place -> !place.statesUnit);
    }
    if (fitting.isEmpty()) {
      named.stream()
          .map(headings::get)
          .filter(heading -> !fitsAny(heading))
          .findFirst()
          .ifPresent(heading -> refuseUnit(column, heading));
      return;
    }
    places.put(column, fitting.get(0));
    if (fitting.size() > 1) {
      String both =
          (where + "columns " + (fitting.get(0).index + 1) + " and " + (fitting.get(1).index + 1))
              + (" both give " + column.name());
      if (fitting.stream().map(Place::factor).distinct().count() < fitting.size()) {
        throw new InputException(both + "; rename or remove one");
      }
      warnings.add(both + ", in different units; the first is used");
    }
  }

  /** Where two columns share a name, the unit decides, and without one the first is meant. */
  private boolean fitsAny(Heading heading) {
    return wanted.stream()
        .anyMatch(
            column ->
                (column.isNamed(heading.key()) && heading.factorTo(column).isPresent())
                    || heading.suffixFactorTo(column).isPresent());
  }

  private void refuseUnit(Column column, Heading heading) {
    String fault =
        (where + "the unit " + Lines.quote(heading.unit()) + " of " + column.name())
            + (" is unknown or measures something else; give " + column.heading());
    if (!column.isDispensable()) {
      throw new InputException(fault);
    }
    faults.put(column, fault);
  }
}
