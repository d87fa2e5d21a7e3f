package org.nuleak.core.internal.text;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/**
 * A column that a reader looks for. Names match whatever their letter case, spaces, hyphens and
 * underscores. Immutable; compared by identity, so keep each in a constant.
 */
public final class Column {
  enum Kind {
    FINITE_NUMBER,
    ANY_NUMBER,
    TEXT
  }

  private final String name;
  private final String unit;
  private final Kind kind;
  private final Set<String> keys;
  private final boolean dispensable;

  private Column(String name, String unit, Kind kind, Set<String> keys, boolean dispensable) {
    this.name = name;
    this.unit = unit;
    this.kind = kind;
    this.keys = Set.copyOf(keys);
    this.dispensable = dispensable;
  }

  /**
   * A column of finite numbers.
   *
   * @param unit the unit in which values are returned, and which a header without a unit means,
   *     such as {@code g/cm^3}, {@code 1/MeV^2}, or {@code 1} for a pure number
   */
  public static Column number(String name, String unit) {
    return new Column(name, unit, Kind.FINITE_NUMBER, Set.of(key(name)), false);
  }

  /** A column of labels. */
  public static Column text(String name) {
    return new Column(name, "1", Kind.TEXT, Set.of(key(name)), false);
  }

  /** This column, also found under other names. */
  public Column alsoNamed(String... aliases) {
    Set<String> more = new HashSet<>(keys);
    for (String alias : aliases) {
      more.add(key(alias));
    }
    return new Column(name, unit, kind, more, dispensable);
  }

  /** This column, with NaN and infinities accepted. */
  public Column allowingNonFinite() {
    return new Column(name, unit, Kind.ANY_NUMBER, keys, dispensable);
  }

  /**
   * This column, for a reader that may do without it. In a unit that does not fit it counts as
   * absent, and the unit is refused only when the column is asked for.
   */
  public Column dispensable() {
    return new Column(name, unit, kind, keys, true);
  }

  public String name() {
    return name;
  }

  /** The heading to write above this column, as in {@code T[MeV]}. */
  public String heading() {
    return kind == Kind.TEXT ? name : name + "[" + unit + "]";
  }

  @Override
  public String toString() {
    return heading();
  }

  String unit() {
    return unit;
  }

  Kind kind() {
    return kind;
  }

  boolean isDispensable() {
    return dispensable;
  }

  boolean isNamed(String key) {
    return keys.contains(key);
  }

  /** The form in which names are compared. */
  static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
      switch (c) {
        case 'ρ' -> key.append("rho");
        case 'μ', 'µ' -> key.append("mu");
        case 'χ' -> key.append("chi");
        case '²' -> key.append('2');
        default -> {
          if (c > ' ' && !Character.isSpaceChar(c) && "_-^$\\{}'".indexOf(c) < 0) {
            key.append(c);
          }
        }
      }
    }
    return key.toString();
  }
}
