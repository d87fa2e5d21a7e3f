package org.nuleak.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.nuleak.core.Constants;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.core.internal.text.Column;
import org.nuleak.core.internal.text.ColumnTable;
import org.nuleak.eos.ChemicalPotentials;
import org.nuleak.eos.Composition;
import org.nuleak.leakage.CompositionSource;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.Matter;
import org.nuleak.leakage.RateFormulas;
import org.nuleak.leakage.SpeciesValues;

/** The states that {@code nuleak rates} reads: given in full, or completed by an EOS. */
final class RateStates {
  private final StateList list;
  private final IntFunction<Matter> matterOfRow;

  private RateStates(StateList list, IntFunction<Matter> matterOfRow) {
    list.table().requireOneOf(StateList.ELECTRON_FRACTION);
    this.list = list;
    this.matterOfRow = matterOfRow;
  }

  static RateStates completedBy(Leakage leakage, StateList list) {
    double baryonMass = leakage.eos().baryonMassMev();
    return new RateStates(
        list,
        row ->
            leakage.matter(
                Units.densityFromCgs(list.densityCgs(row, baryonMass)),
                list.temperature(row),
                list.electronFraction(row)));
  }

  static RateStates givenInFull(Path file, CompositionSource source, Progress progress) {
    List<Column> wanted =
        Stream.concat(RateColumns.MATTER.stream(), RateColumns.DEPTHS.stream()).toList();
    StateList list = StateList.read(file, wanted, progress);
    ColumnTable table = list.table();
    for (Column column : List.of(RateColumns.MU_E, RateColumns.MU_N, RateColumns.MU_P)) {
      require(table, column, file + ": ", "name an EOS with --eos");
    }
    if (source == CompositionSource.TABLE) {
      for (Column column : List.of(RateColumns.XN, RateColumns.XP)) {
        require(table, column, file + ": ", "pass --composition free-nucleons");
      }
    }
    return new RateStates(list, row -> givenMatter(list, source, row));
  }

  int size() {
    return list.size();
  }

  /** The results of one row; a fault is reported with the row's place. */
  RateColumns.Result evaluate(int row, RateFormulas formulas) {
    ColumnTable table = list.table();
    double[] chi =
        RateColumns.DEPTHS.stream().mapToDouble(depth -> numberOr(table, depth, row, 0)).toArray();
    SpeciesValues depths = new SpeciesValues(chi[0], chi[1], chi[2]);
    String id = table.has(StateList.ID) ? table.text(StateList.ID, row) : String.valueOf(row + 1);
    try {
      Matter matter = matterOfRow.apply(row);
      return new RateColumns.Result(
          id, list.electronFraction(row), matter, depths, formulas.evaluate(matter, depths));
    } catch (InputException e) {
      throw new InputException(table.place(row) + ": " + e.getMessage(), e);
    }
  }

  private static Matter givenMatter(StateList list, CompositionSource source, int row) {
    ColumnTable table = list.table();
    double baryonMass = numberOr(table, RateColumns.MASS, row, Constants.ATOMIC_MASS_UNIT_MEV);
    double ye = list.electronFraction(row);
    return new Matter(
        list.densityCgs(row, baryonMass),
        list.temperature(row),
        new ChemicalPotentials(
            table.number(RateColumns.MU_E, row),
            table.number(RateColumns.MU_N, row),
            table.number(RateColumns.MU_P, row)),
        source == CompositionSource.TABLE
            ? givenComposition(table, row)
            : Composition.ofNucleons(1 - ye, ye),
        baryonMass);
  }

  private static Composition givenComposition(ColumnTable table, int row) {
    double heavy = numberOr(table, RateColumns.XH, row, 0);
    if (heavy > 0) {
      for (Column column : List.of(RateColumns.ABAR, RateColumns.ZBAR)) {
        require(table, column, "", "set Xh to 0");
      }
    }
    return Composition.ofNucleons(
            table.number(RateColumns.XN, row), table.number(RateColumns.XP, row))
        .withAlphas(numberOr(table, RateColumns.XA, row, 0))
        .withHeavyNuclei(
            heavy,
            new Composition.Nucleus(
                numberOr(table, RateColumns.ABAR, row, 1),
                numberOr(table, RateColumns.ZBAR, row, 1)));
  }

  private static double numberOr(ColumnTable table, Column column, int row, double absent) {
    return table.has(column) ? table.number(column, row) : absent;
  }

  private static void require(ColumnTable table, Column column, String place, String alternative) {
    if (!table.has(column)) {
      throw new InputException(
          place + "there is no column " + column.name() + "; add it, or " + alternative);
    }
  }
}
