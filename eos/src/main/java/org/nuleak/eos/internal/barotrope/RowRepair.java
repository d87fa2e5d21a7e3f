package org.nuleak.eos.internal.barotrope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.internal.ForceRepair;
import org.nuleak.eos.internal.math.RisingSubsequence;

/**
 * Turns the rows of a user's table into monotone ones. A bad row is left out and named, and takes
 * no good rows with it.
 */
public final class RowRepair {
  /** No matter, causal or not, has a greater P/e. */
  public static final double GREATEST_STIFFNESS = 10;

  /** A pressure that is out of order by this factor is a fault, not part of a phase transition. */
  private static final double OUTLIER = 2;

  /** How far rounded or interpolated rows may stray from the first law. */
  private static final double FIRST_LAW_SLACK = 5e-3;

  /** The energies per baryon of two sources differ by less than this, through their masses. */
  private static final double OTHER_BARYON_MASS = 0.03;

  private static final int ALWAYS_REPAIRED = 2;
  private static final double MOST_LEFT_OUT = 0.15;
  private static final double MOST_CHANGED = 1.0 / 3;

  /** A row, with its index in the table as given. */
  private record Entry(int index, BarotropeRow row) {}

  private final String name;
  private final RowNames names;
  private final List<String> notes;
  private final List<Integer> leftOut = new ArrayList<>();
  private final List<Integer> held = new ArrayList<>();
  private List<Entry> entries;

  private RowRepair(String name, List<BarotropeRow> rows, RowNames names, List<String> notes) {
    this.name = name;
    this.names = names;
    this.notes = notes;
    entries =
        new ArrayList<>(
            IntStream.range(0, rows.size()).mapToObj(i -> new Entry(i, rows.get(i))).toList());
  }

  /**
   * Returns rows in which ρ and e rise and P does not fall, and adds to the notes what it changed.
   *
   * @param rows with NaN for an unknown ρ, and ρ for an unknown e
   * @param force whether to accept a table of which a large share needs repair
   */
  public static List<BarotropeRow> repaired(
      String name, List<BarotropeRow> rows, RowNames names, boolean force, List<String> notes) {
    RowRepair repair = new RowRepair(name, rows, names, notes);
    repair.orient();
    repair.dropPadding();
    repair.findSurface();
    int count = repair.entries.size();
    boolean hasEnergies = rows.stream().anyMatch(row -> row.energyDensity() != row.density());
    if (hasEnergies) {
      repair.dropExcessPressures(force);
    }
    repair.keepRising("the density does not rise", BarotropeRow::energyDensity);
    repair.dropStrayPressures();
    repair.levelPressures();
    if (hasEnergies && !Double.isNaN(rows.get(0).density())) {
      repair.mendExcessBaryons();
      repair.keepRising("the baryon density does not rise", BarotropeRow::density);
    }
    if (!force) {
      repair.requireMostlySound(count);
    }
    repair.requireRows();
    return repair.rows();
  }

  /** Most steps decide which way the table runs, so that no single row can. */
  private void orient() {
    double balance =
        IntStream.range(1, entries.size())
            .mapToDouble(i -> Math.signum(row(i).energyDensity() - row(i - 1).energyDensity()))
            .sum();
    if (balance < 0) {
      Collections.reverse(entries);
    }
  }

  /** Programs with arrays of a fixed size fill them up with the last row, or with zeros. */
  private void dropPadding() {
    int firstReal = (int) entries.stream().takeWhile(e -> e.row.energyDensity() == 0).count();
    drop(
        "the density does not rise at %s, where the table is padded or repeats a row; these are"
            + " left out",
        i ->
            i > firstReal
                && (row(i).equals(row(i - 1))
                    || (row(i).energyDensity() == 0 && row(i).pressure() == 0)));
  }

  /** Drops the rows before the first real one, but for the place where P rises through 0. */
  private void findSurface() {
    List<BarotropeRow> rows = rows();
    int first = 0;
    while (first < entries.size() && FirstRows.isPlaceholder(rows, first)) {
      first++;
    }
    boolean selfBound =
        first > 0 && first < entries.size() && FirstRows.risesThroughZero(rows, first);
    if (selfBound) {
      BarotropeRow surface = FirstRows.atZeroPressure(row(first - 1), row(first));
      long below = entries.stream().limit(first).filter(e -> !e.row.equals(surface)).count();
      first--;
      entries.set(first, new Entry(entries.get(first).index, surface));
      notes.add(
          String.format(
              Locale.ROOT,
              "the matter is self-bound: P = 0 at an energy density of %.6g g/cm3%s",
              Units.densityToCgs(surface.energyDensity()),
              below == 0 ? "" : "; rows below that are left out: " + below));
    } else if (first > 0) {
      notes.add("placeholder rows at the lowest density are left out: " + first);
    }
    entries = entries.subList(first, entries.size());
    requireRows();
  }

  private void dropExcessPressures(boolean force) {
    IntPredicate isExcessive = i -> row(i).pressure() > GREATEST_STIFFNESS * row(i).energyDensity();
    long count = IntStream.range(0, entries.size()).filter(isExcessive).count();
    if (!force && count > Math.max(ALWAYS_REPAIRED, MOST_CHANGED * entries.size())) {
      throw new InputException(
          (name + ": P is over ten times e in " + count + " of " + entries.size() + " rows.")
              + " Most likely the two are swapped, or one is in another unit. "
              + ForceRepair.advice(name));
    }
    dropWhere("P is over ten times e", isExcessive);
  }

  private void keepRising(String fault, ToDoubleFunction<BarotropeRow> density) {
    boolean[] kept =
        RisingSubsequence.longest(
            rows().stream().mapToDouble(density).map(d -> d > 0 ? d : Double.NaN).toArray());
    dropWhere(fault, i -> !kept[i]);
  }

  /** Held level, a spike or a dip would become a phase transition that the matter does not have. */
  private void dropStrayPressures() {
    double[] pressures = rows().stream().mapToDouble(BarotropeRow::pressure).toArray();
    int count = pressures.length;
    boolean[] inOrder =
        RisingSubsequence.longest(
            Arrays.stream(pressures).map(p -> p > 0 ? p : Double.NaN).toArray());
    double[] nextInOrder = new double[count];
    double next = Double.POSITIVE_INFINITY;
    for (int i = count - 1; i >= 0; i--) {
      next = inOrder[i] ? pressures[i] : next;
      nextInOrder[i] = next;
    }
    dropWhere(
        "the pressure is far from that of its neighbours",
        i -> {
          double before = i > 0 ? pressures[i - 1] : 0;
          boolean alone = i + 1 == count || pressures[i + 1] >= before;
          boolean dip = alone && OUTLIER * pressures[i] < before;
          boolean spike = alone && i + 2 < count && pressures[i] > pressures[i + 2];
          return !inOrder[i]
              && (dip || (spike && inOrder[i + 1]) || pressures[i] > OUTLIER * nextInOrder[i]);
        });
  }

  private void levelPressures() {
    List<BarotropeRow> levelled =
        BarotropeCleaning.levelled(
            rows(),
            notes,
            places -> {
              List<Entry> changed = places.stream().map(entries::get).toList();
              changed.forEach(entry -> held.add(entry.index));
              return describe(changed);
            });
    for (int i = 0; i < levelled.size(); i++) {
      entries.set(i, new Entry(entries.get(i).index, levelled.get(i)));
    }
  }

  /**
   * In cold matter h exp(−H) is the same in every row, where h = (e + P)/ρ. If most rows bear that
   * out, it gives the least e/ρ, that of the first row. A row below that has too many baryons, and
   * would lower the baryon mass of the whole table.
   */
  private void mendExcessBaryons() {
    requireRows();
    List<BarotropeRow> rows = rows();
    double[] enthalpies = Interpolant.pseudoEnthalpies(rows);
    double[] surfaceEnthalpies = new double[rows.size()];
    Arrays.setAll(
        surfaceEnthalpies,
        i ->
            (row(i).energyDensity() + row(i).pressure())
                / (row(i).density() * StrictMath.exp(enthalpies[i])));
    double usual = Arrays.stream(surfaceEnthalpies).sorted().toArray()[rows.size() / 2];
    long agreeing =
        Arrays.stream(surfaceEnthalpies)
            .filter(h -> Math.abs(h / usual - 1) < FIRST_LAW_SLACK / 2)
            .count();
    if (agreeing <= ALWAYS_REPAIRED || 2 * agreeing <= rows.size()) {
      return;
    }
    double least = usual / (1 + row(0).pressure() / row(0).energyDensity());
    IntToDoubleFunction shortfall = i -> 1 - row(i).energyDensity() / (least * row(i).density());
    IntPredicate isLow = i -> shortfall.applyAsDouble(i) > FIRST_LAW_SLACK;
    int[] low = IntStream.range(0, rows.size()).filter(isLow).toArray();
    if (low.length <= ALWAYS_REPAIRED) {
      dropWhere("the energy per baryon is lower than the first law allows", isLow);
      return;
    }
    int last = low[low.length - 1];
    boolean isCrustOfOtherSource =
        last - low[0] < low.length
            && IntStream.of(low).allMatch(i -> shortfall.applyAsDouble(i) < OTHER_BARYON_MASS);
    if (!isCrustOfOtherSource) {
      rescaleDensities(last, i -> surfaceEnthalpies[i] / usual);
    }
  }

  /** Multiplies ρ, in the rows up to the last, by the factors that are not close to 1. */
  private void rescaleDensities(int last, IntToDoubleFunction factors) {
    List<Entry> changed = new ArrayList<>();
    for (int i = 0; i <= last; i++) {
      double factor = factors.applyAsDouble(i);
      if (Math.abs(factor - 1) > FIRST_LAW_SLACK / 2) {
        entries.set(
            i, new Entry(entries.get(i).index, row(i).withDensity(factor * row(i).density())));
        changed.add(entries.get(i));
      }
    }
    notes.add(
        ("the baryon density contradicts the first law at " + describe(changed))
            + ", as when it is printed with too few digits; there it comes from that law");
  }

  private void requireMostlySound(int count) {
    List<Integer> changed = new ArrayList<>(leftOut);
    held.stream()
        .filter(index -> Collections.binarySearch(leftOut, index) < 0)
        .forEach(changed::add);
    if (leftOut.size() > Math.max(ALWAYS_REPAIRED, MOST_LEFT_OUT * count)
        || changed.size() > Math.max(ALWAYS_REPAIRED, MOST_CHANGED * count)) {
      throw new InputException(
          (name
                  + ": "
                  + changed.size()
                  + " of "
                  + count
                  + " rows need repair ("
                  + names.of(changed))
              + "), since the densities and the pressure must rise together. "
              + (leftOut.size() >= held.size()
                  ? "Most likely the file is damaged there, has too few digits, or joins several tables. "
                  : "Most likely the pressure is in another column, or this matter is unstable. ")
              + ForceRepair.advice(name));
    }
  }

  private void requireRows() {
    if (entries.size() < 2) {
      throw new InputException(
          name + " has " + entries.size() + " usable rows, but needs at least 2");
    }
  }

  private void dropWhere(String fault, IntPredicate isBad) {
    drop(fault + " at %s; these are left out", isBad).forEach(entry -> leftOut.add(entry.index));
    Collections.sort(leftOut);
  }

  /** Removes the rows at the places that pass, notes them, and returns them. */
  private List<Entry> drop(String sentence, IntPredicate test) {
    List<Entry> kept = new ArrayList<>();
    List<Entry> dropped = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      (test.test(i) ? dropped : kept).add(entries.get(i));
    }
    if (!dropped.isEmpty()) {
      notes.add(sentence.replace("%s", describe(dropped)));
    }
    entries = kept;
    return dropped;
  }

  private String describe(List<Entry> some) {
    return BarotropeCleaning.where(some.stream().map(Entry::row).toList())
        + (" (" + names.of(some.stream().map(Entry::index).toList()) + ")");
  }

  private BarotropeRow row(int place) {
    return entries.get(place).row;
  }

  private List<BarotropeRow> rows() {
    return entries.stream().map(Entry::row).toList();
  }
}
