package org.nuleak.eos;

import org.nuleak.core.InputException;
import org.nuleak.eos.internal.table.TableCell;

/**
 * Reads any quantities of a {@link TabulatedEos} at one state after another, without allocating.
 * Not thread-safe: each thread takes its own from {@link TabulatedEos#cursor()}.
 */
public final class TableCursor {
  private final TableNodes table;
  private final TableCell cell;
  private final EosEvaluator evaluator;
  private final EosRows state = new EosRows(1);
  private boolean evaluated;

  TableCursor(TableNodes table, EosEvaluator evaluator) {
    this.table = table;
    this.evaluator = evaluator;
    cell = new TableCell(table.grid());
  }

  /** Moves to ρ (code units), T (MeV) and Ye, or to the nearest state in the table. */
  public void moveTo(double density, double temperature, double electronFraction) {
    cell.moveTo(density, temperature, electronFraction);
    state.density()[0] = density;
    state.temperature()[0] = temperature;
    state.electronFraction()[0] = electronFraction;
    evaluated = false;
  }

  /**
   * Returns a quantity at the present state, the same as the EOS gives.
   *
   * @throws InputException if the table lacks it
   */
  public double value(Quantity quantity) {
    return switch (quantity) {
      case PRESSURE -> evaluate().pressure()[0];
      case SPECIFIC_ENERGY -> evaluate().specificEnergy()[0];
      case SOUND_SPEED_SQUARED -> evaluate().soundSpeedSquared()[0];
      default -> interpolate(table.of(quantity));
    };
  }

  /**
   * Interpolates values of your own, given at all nodes in the order of {@link EosTable#index},
   * linearly in ln ρ, ln T and Ye.
   */
  public double interpolate(double[] nodeValues) {
    return cell.interpolate(nodeValues);
  }

  private EosRows evaluate() {
    if (!evaluated) {
      evaluator.atTemperature(state, 0, 1);
      evaluated = true;
    }
    return state;
  }
}
