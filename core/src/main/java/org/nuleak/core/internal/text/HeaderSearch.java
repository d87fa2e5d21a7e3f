package org.nuleak.core.internal.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What the top of a text says about some wanted columns. No rows are read, so this also serves
 * formats in which the header is only a comment. Immutable.
 */
public final class HeaderSearch {
  /** A header, or the first row of a table without one, lies within so many lines. */
  public static final int MOST_LINES = 10_000;

  static final int MOST_CHARACTERS = 1_000_000;

  /** Words for the two limits, to end a refusal with. */
  public static final String LIMITS =
      "only the first " + MOST_LINES + " lines and " + MOST_CHARACTERS + " characters are searched";

  private final TextFile file;
  private final List<Column> wanted;
  private final @Nullable Header header;

  private HeaderSearch(TextFile file, List<Column> wanted, @Nullable Header header) {
    this.file = file;
    this.wanted = wanted;
    this.header = header;
  }

  public static HeaderSearch of(TextFile file, List<Column> wanted) {
    return new HeaderSearch(file, wanted, Header.find(file, wanted));
  }

  /** Whether a pass over the lines has gone beyond the part that is searched. */
  public static boolean isPastLimits(Lines lines) {
    return lines.number() > MOST_LINES || lines.charactersRead() > MOST_CHARACTERS;
  }

  /** Whether there is a header, not just prose, that names two or more of the columns. */
  public boolean namesColumns() {
    return header != null && header.countOf(wanted) > 1 && header.headsRows(wanted);
  }

  /** The number of headings; 0 without a header. */
  public int width() {
    return header == null ? 0 : header.headings().size();
  }

  /** Where a column is among the headings, counted from 0. */
  public OptionalInt positionOf(Column column) {
    ColumnPlaces.Place place = places().get(column);
    return place == null ? OptionalInt.empty() : OptionalInt.of(place.index());
  }

  /** For each column whose heading states a unit, the factor from that unit to the column's own. */
  public Map<Column, Double> statedUnits() {
    Map<Column, Double> factors = new LinkedHashMap<>();
    places()
        .forEach(
            (column, place) -> {
              if (place.statesUnit()) {
                factors.put(column, place.factor());
              }
            });
    return factors;
  }

  /** This header, for rows that start with a number of their own that it does not name. */
  public HeaderSearch afterRowNumbers() {
    return header == null ? this : new HeaderSearch(file, wanted, header.afterUnnamedColumn());
  }

  TextFile file() {
    return file;
  }

  List<Column> wanted() {
    return wanted;
  }

  @Nullable Header header() {
    return header;
  }

  private Map<Column, ColumnPlaces.Place> places() {
    return header == null ? Map.of() : new ColumnPlaces(file.name(), header, wanted).places();
  }
}
