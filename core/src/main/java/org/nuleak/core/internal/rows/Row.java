package org.nuleak.core.internal.rows;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A quantity with one value at each point of a row, as an immutable formula. Building a formula
 * computes nothing: a {@link RowProgram} does that, for any number of batches of points. Products
 * with {@link #ZERO} vanish as the formula is built, so general tensor equations cost only what
 * their non-zero components cost.
 *
 * <p>A formula is evaluated one sum or function at a time, each over the whole batch, which suits
 * long tensor equations. What is passed through {@link #fused} gets a loop of its own instead.
 */
public abstract sealed class Row {
  /** Zero at every point. */
  public static final Row ZERO = new Sum(List.of());

  /** One at every point. */
  public static final Row ONE = new One();

  private Row() {}

  /** Returns the same value at every point. */
  public static Row constant(double value) {
    return ONE.times(value);
  }

  /** Returns the only result of a kernel. */
  public static Row computedBy(RowKernel kernel, Row... arguments) {
    return resultsOf(kernel, 1, arguments)[0];
  }

  /** Returns the results of a kernel, which runs once a batch if any of them is needed. */
  public static Row[] resultsOf(RowKernel kernel, int count, Row... arguments) {
    Call call = new Call(kernel, count, arguments);
    return IntStream.range(0, count).mapToObj(n -> new Result(call, n)).toArray(Row[]::new);
  }

  /** Returns the value that a supplier gives whenever the program's points move to a new block. */
  public static Row uniform(DoubleSupplier value) {
    return new Uniform(value);
  }

  /**
   * Returns the same formulas, to be computed together in one loop that keeps its intermediate
   * values in registers. The loop reaches back to loads, to kernels, to other fused loops and to
   * rows marked {@link #evaluated}. Each distinct loop that runs long costs Java milliseconds an
   * operation to compile, so this pays for short formulas that run very often, or in many places.
   *
   * <p>In such a loop the rounding follows the structure of a formula alone: two formulas that
   * mirror each other give the same bits.
   */
  public static Row[] fused(Row... formulas) {
    return resultsOf(new Loop(null, formulas));
  }

  /**
   * Does the same for formulas that are zero on any batch for which a quick test fails. The loop is
   * then skipped, with its loads.
   */
  public static Row[] fusedOrZero(BooleanSupplier mayBeNonZero, Row... formulas) {
    return resultsOf(new Loop(mayBeNonZero, formulas));
  }

  private static Row[] resultsOf(Loop loop) {
    return IntStream.range(0, loop.formulas.size())
        .mapToObj(n -> loop.formulas.get(n).isZero() ? ZERO : new LoopResult(loop, n))
        .toArray(Row[]::new);
  }

  /** Returns this, to be computed before any {@link #fused} loop that reads it. */
  public Row evaluated() {
    return isZero() ? ZERO : new Evaluated(this);
  }

  /**
   * Returns this, rounded before its next use: a product is then no part of a fused multiply-add.
   */
  public Row rounded() {
    return isZero() ? ZERO : new Function(Operation.ROUND, this);
  }

  /** Returns whether this is zero by construction. */
  public boolean isZero() {
    return this instanceof Sum sum && sum.terms.isEmpty();
  }

  /** Returns this + other. */
  public Row plus(Row other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    return new Sum(List.of(asTerm(), other.asTerm()));
  }

  /** Returns this + value. */
  public Row plus(double value) {
    return plus(constant(value));
  }

  /** Returns this − other. */
  public Row minus(Row other) {
    return equals(other) ? ZERO : plus(other.times(-1));
  }

  /** Returns this × factor. */
  public Row times(double factor) {
    if (isZero() || factor == 0) {
      return ZERO;
    }
    Term term = asTerm();
    return new Sum(List.of(new Term(factor * term.coefficient, term.left, term.right)));
  }

  /** Returns this × other. */
  public Row times(Row other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    Term a = asFactor();
    Term b = other.asFactor();
    double coefficient = a.coefficient * b.coefficient;
    Term product =
        a.left.equals(ONE)
            ? new Term(coefficient, b.left, ONE)
            : new Term(coefficient, a.left, b.left);
    return new Sum(List.of(product));
  }

  /** Returns this × this. */
  public Row squared() {
    return times(this);
  }

  /** Returns this / other. */
  public Row over(Row other) {
    return isZero() ? ZERO : new Function(Operation.DIVIDE, this, other);
  }

  /** Returns 1 / this. */
  public Row reciprocal() {
    return ONE.over(this);
  }

  /** Returns the square root. */
  public Row sqrt() {
    return isZero() ? ZERO : new Function(Operation.SQRT, this);
  }

  /** Returns the absolute value. */
  public Row abs() {
    return isZero() ? ZERO : new Function(Operation.ABS, this);
  }

  /** Returns the condition this &lt; other, which fails if either is NaN. */
  public Condition isBelow(Row other) {
    return (then, otherwise) ->
        then.isZero() && otherwise.isZero()
            ? ZERO
            : new Function(Operation.SELECT_BELOW, this, other, then, otherwise);
  }

  /** Returns the condition this &gt; other, which fails if either is NaN. */
  public Condition isAbove(Row other) {
    return other.isBelow(this);
  }

  /** Returns the lesser of this and other; other if either is NaN. */
  public Row min(Row other) {
    return isBelow(other).select(this, other);
  }

  /** Returns the greater of this and other; other if either is NaN. */
  public Row max(Row other) {
    return isAbove(other).select(this, other);
  }

  /** Returns whichever of this and other is nearer to zero, or zero if their signs differ. */
  public Row minmod(Row other) {
    return isZero() || other.isZero() ? ZERO : new Function(Operation.MINMOD, this, other);
  }

  /** Returns this to the power −1/3. It is fastest within 1e-3 of one. */
  public Row inverseCubeRoot() {
    return computedBy(InverseCubeRoot::apply, this);
  }

  /** Something that holds at some points of a row and not at others. */
  @FunctionalInterface
  public interface Condition {
    /** Returns the first value where the condition holds, and the second elsewhere. */
    Row select(Row then, Row otherwise);

    default Condition and(Condition other) {
      return (then, otherwise) -> select(other.select(then, otherwise), otherwise);
    }
  }

  private Term asTerm() {
    return this instanceof Sum sum && sum.terms.size() == 1
        ? sum.terms.get(0)
        : new Term(1, this, ONE);
  }

  private Term asFactor() {
    Term term = asTerm();
    return term.right.equals(ONE) ? term : new Term(1, this, ONE);
  }

  /** The product coefficient × left × right. A linear term has {@link #ONE} on the right. */
  record Term(double coefficient, Row left, Row right) {}

  /** One use of a kernel. */
  static final class Call {
    final RowKernel kernel;
    final int resultCount;
    final List<Row> arguments;

    Call(RowKernel kernel, int resultCount, Row... arguments) {
      this.kernel = kernel;
      this.resultCount = resultCount;
      this.arguments = List.of(arguments);
    }
  }

  static final class Sum extends Row {
    final List<Term> terms;

    private Sum(List<Term> terms) {
      this.terms = terms;
    }
  }

  static final class Result extends Row {
    final Call call;
    final int position;

    Result(Call call, int position) {
      this.call = call;
      this.position = position;
    }
  }

  /** A function of other rows that one vector instruction gives. */
  static final class Function extends Row {
    final Operation operation;
    final List<Row> arguments;

    private Function(Operation operation, Row... arguments) {
      this.operation = operation;
      this.arguments = List.of(arguments);
    }

    Row ofEvaluatedArguments() {
      return new Function(operation, arguments.stream().map(Row::evaluated).toArray(Row[]::new));
    }
  }

  static final class Load extends Row {
    final GridArray.Place place;

    Load(GridArray.Place place) {
      this.place = place;
    }
  }

  static final class Uniform extends Row {
    final DoubleSupplier value;

    private Uniform(DoubleSupplier value) {
      this.value = value;
    }
  }

  static final class Evaluated extends Row {
    final Row formula;

    private Evaluated(Row formula) {
      this.formula = formula;
    }
  }

  /** Formulas that share a loop. Those that nothing reads are left out of it. */
  static final class Loop {
    final List<Row> formulas;

    final @Nullable BooleanSupplier mayBeNonZero;

    private Loop(@Nullable BooleanSupplier mayBeNonZero, Row... formulas) {
      this.mayBeNonZero = mayBeNonZero;
      this.formulas = List.of(formulas);
    }
  }

  static final class LoopResult extends Row {
    final Loop loop;
    final int position;

    private LoopResult(Loop loop, int position) {
      this.loop = loop;
      this.position = position;
    }
  }

  private static final class One extends Row {}
}
