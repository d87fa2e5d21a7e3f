package org.nuleak.core.internal.rows;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A quantity with one value at each point of a row, as an immutable formula. Building a formula
 * computes nothing: a {@link RowProgram} does that, for any number of batches of points. Products
 * with {@link #ZERO} vanish as the formula is built, so general tensor equations cost only what
 * their non-zero components cost.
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

  /** Returns 1 / this. */
  public Row reciprocal() {
    return computedBy(RowFunctions::reciprocal, this);
  }

  /** Returns the absolute value. */
  public Row abs() {
    return isZero() ? ZERO : computedBy(RowFunctions::abs, this);
  }

  /** Returns the lesser of this and other. */
  public Row min(Row other) {
    return computedBy(RowFunctions::min, this, other);
  }

  /** Returns this to the power −1/3. It is fastest within 1e-3 of one. */
  public Row inverseCubeRoot() {
    return computedBy(RowFunctions::inverseCubeRoot, this);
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

  private static final class One extends Row {}
}
